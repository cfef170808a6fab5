package bbmc.sim.console;

import bbmc.sim.output.Output;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bukkit.entity.Player;

/**
 * What a console line did.
 *
 * @param text a sentence for the console, or null when the log has already shown it
 * @param fields the same for the test driver, as names and values in turn
 */
record Result(String text, Object... fields) {
    static final Result SILENT = new Result(null);

    /** Of an action that a plugin can cancel. */
    static Result of(Player player, boolean happened, String action, String outcome) {
        return new Result(
                player.getName() + (happened ? " " + outcome : "'s " + action + " was cancelled"),
                "cancelled",
                !happened);
    }

    /** Plain data. A test's log is spared it. */
    static Result view(String heading, Object data) {
        return new Result(Output.isForProgram() ? null : heading + ": " + describe(data), "view", data);
    }

    private static String describe(Object data) {
        if (data instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .map(field -> field.getKey() + " " + describe(field.getValue()))
                    .sorted()
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (!(data instanceof List<?> list))
            return data == null ? "none" : data instanceof String ? "\"" + data + "\"" : data.toString();
        // Slots are numbered, and the empty ones left out.
        return IntStream.range(0, list.size())
                .filter(index -> list.get(index) != null)
                .mapToObj(index -> (list.get(index) instanceof Map ? index + ": " : "") + describe(list.get(index)))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
