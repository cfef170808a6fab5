package bbmc.runtime;

/** Writes the descriptions of classes and members. */
final class Json {
  private final StringBuilder text = new StringBuilder("{");

  Json put(String key, Object value) {
    if (text.length() > 1)
      text.append(',');
    write(key);
    text.append(':');
    write(value);
    return this;
  }

  private void write(Object value) {
    if (value instanceof String string) {
      text.append('"');
      for (char unit : string.toCharArray()) {
        if (unit < ' ' || unit == '"' || unit == '\\')
          text.append(String.format("\\u%04x", (int) unit));
        else
          text.append(unit);
      }
      text.append('"');
    } else if (value instanceof Iterable<?> values) {
      text.append('[');
      int start = text.length();
      for (Object element : values) {
        if (text.length() > start)
          text.append(',');
        write(element);
      }
      text.append(']');
    } else {
      text.append(value);
    }
  }

  @Override
  public String toString() {
    return text.toString().concat("}");
  }
}
