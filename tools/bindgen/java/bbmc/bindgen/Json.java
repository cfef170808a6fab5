package bbmc.bindgen;

import java.util.List;
import java.util.Map;

/** Writes maps, lists, strings and numbers as JSON in ASCII, which keeps every UTF-16 unit. */
final class Json {
  private Json() {}

  static String of(Object value) {
    StringBuilder out = new StringBuilder();
    write(value, out);
    return out.toString();
  }

  private static void write(Object value, StringBuilder out) {
    if (value instanceof String text) {
      quote(text, out);
    } else if (value instanceof List<?> list) {
      String separator = "";
      out.append('[');
      for (Object element : list) {
        write(element, out.append(separator));
        separator = ",";
      }
      out.append(']');
    } else if (value instanceof Map<?, ?> map) {
      String separator = "";
      out.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (entry.getValue() == null)
          continue;
        quote(entry.getKey().toString(), out.append(separator));
        write(entry.getValue(), out.append(':'));
        separator = ",";
      }
      out.append('}');
    } else {
      out.append(value);
    }
  }

  private static void quote(String text, StringBuilder out) {
    out.append('"');
    for (char unit : text.toCharArray()) {
      if (unit >= ' ' && unit < 127 && unit != '"' && unit != '\\')
        out.append(unit);
      else
        out.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
    }
    out.append('"');
  }
}
