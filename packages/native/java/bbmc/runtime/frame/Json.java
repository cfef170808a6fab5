package bbmc.runtime.frame;

/** Writes the descriptions of classes and members. */
public final class Json {
  private final StringBuilder text = new StringBuilder("{");

  /** The text of any value that {@link #put} takes. */
  public static String text(Object value) {
    Json json = new Json();
    json.write(value);
    return json.text.substring(1);
  }

  public Json put(String key, Object value) {
    if (text.length() > 1)
      text.append(',');
    write(key);
    text.append(':');
    write(value);
    return this;
  }

  private static void quote(String string, StringBuilder into) {
    into.append('"');
    int start = 0;
    for (int i = 0; i < string.length(); i++) {
      char unit = string.charAt(i);
      if (unit >= ' ' && unit != '"' && unit != '\\')
        continue;
      into.append(string, start, i)
          .append("\\u00")
          .append(Character.forDigit(unit >> 4, 16))
          .append(Character.forDigit(unit & 15, 16));
      start = i + 1;
    }
    into.append(start == 0 ? string : string.substring(start)).append('"');
  }

  private void write(Object value) {
    if (value instanceof String string) {
      quote(string, text);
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
