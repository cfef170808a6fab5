package bbmc.sim.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Map;

/** Standard output: text for people, or one JSON record a line for the test driver. */
public final class Output {
    private static final PrintStream OUT = new PrintStream(new FileOutputStream(FileDescriptor.out));
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss ");
    /** Sets records apart from whatever plugins print by themselves, as in RFC 7464. */
    private static final char RECORD_SEPARATOR = 0x1e;

    private static volatile boolean json;
    private static volatile boolean timed;

    private Output() {}

    /** @param timed whether lines carry the time of day, which repeatable runs leave out */
    public static void configure(boolean json, boolean timed) {
        Output.json = json;
        Output.timed = timed;
    }

    /** @param level INFO, WARN or ERROR */
    public static void log(String level, String text) {
        String plain = Text.plain(text);
        if (json) {
            record("log", "level", level, "text", plain);
        } else {
            write("[" + (timed ? TIME.format(LocalTime.now()) : "") + level + "] " + plain + System.lineSeparator());
        }
    }

    /** A player has been sent a message. */
    public static void message(String player, String text) {
        delivered(player, text);
        if (!json) Text.plain(text).lines().forEach(line -> log("INFO", "[to " + player + "] " + line));
    }

    /** A player has been sent a line that the log shows only once, such as chat. */
    public static void delivered(String player, String text) {
        record("message", "player", player, "text", Text.plain(text));
    }

    /** A player has been shown or played something, such as a title. A test gets it as {@code data}. */
    public static void shown(String player, String kind, String text, Object data) {
        record("shown", "player", player, "kind", kind, "data", data);
        if (!json) log("INFO", "[" + kind + " to " + player + "] " + text);
    }

    public static boolean isForProgram() {
        return json;
    }

    /** Tells the test driver something. The fields alternate between names and values. */
    public static void record(String type, Object... fields) {
        if (!json) return;
        StringBuilder line = new StringBuilder().append(RECORD_SEPARATOR).append("{\"type\":");
        append(line, type);
        for (int i = 0; i < fields.length; i++) append(line.append(i % 2 == 0 ? ',' : ':'), fields[i]);
        write(line.append("}\n").toString());
    }

    private static void append(StringBuilder line, Object value) {
        if (value instanceof Iterable<?> items) {
            line.append('[');
            int start = line.length();
            for (Object item : items) append(line.length() > start ? line.append(',') : line, item);
            line.append(']');
        } else if (value instanceof Map<?, ?> fields) {
            line.append('{');
            int start = line.length();
            fields.forEach((name, field) -> {
                append(line.length() > start ? line.append(',') : line, name);
                append(line.append(':'), field);
            });
            line.append('}');
        } else if (value instanceof String text) {
            line.append('"');
            for (char c : text.toCharArray()) {
                boolean escaped = c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c);
                line.append(escaped ? String.format("\\u%04x", (int) c) : String.valueOf(c));
            }
            line.append('"');
        } else {
            line.append(value);
        }
    }

    private static void write(String text) {
        OUT.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    }
}
