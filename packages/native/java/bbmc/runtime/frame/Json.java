package bbmc.runtime.frame;

import java.util.Map;

/** Writes the descriptions of classes and members, in ASCII, which keeps every UTF-16 unit. bindgen uses it too. */
public final class Json {
    private final StringBuilder text = new StringBuilder("{");

    /** The text of any value that {@link #put} takes. */
    public static String text(Object value) {
        Json json = new Json();
        json.write(value);
        return json.text.substring(1);
    }

    public Json put(String key, Object value) {
        if (text.length() > 1) text.append(',');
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
            if (unit >= ' ' && unit < 127 && unit != '"' && unit != '\\') continue;
            into.append(string, start, i).append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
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
                if (text.length() > start) text.append(',');
                write(element);
            }
            text.append(']');
        } else if (value instanceof Map<?, ?> map) {
            Json object = new Json();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (entry.getValue() != null) object.put(entry.getKey().toString(), entry.getValue());
            }
            text.append(object);
        } else {
            text.append(value);
        }
    }

    @Override
    public String toString() {
        return text.toString().concat("}");
    }
}
