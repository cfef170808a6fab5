package bbmc.host.server;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

/**
 * Knows which line was typed on the console. The console's sender proves nothing: a plugin that runs a command "as the
 * console" has it, often with a player's text in the line, and so does a data pack's function. Only a typed line comes
 * with a ServerCommandEvent that has that sender and that the server itself has fired. RCON has an event of its own.
 */
public final class ConsoleLines {
    private final AtomicReference<String> last = new AtomicReference<>();

    /** @param inScript whether a TypeScript plugin is further down this thread's stack */
    public ConsoleLines(JavaPlugin host, BooleanSupplier inScript) {
        Server server = host.server();
        Listeners.monitor(host, "org.bukkit.event.server.ServerCommandEvent", event -> {
            boolean typed = new Sender(Reflect.call(event, "getSender")).isConsole(server)
                    && !(Boolean) Reflect.call(event, "isCancelled")
                    && !inScript.getAsBoolean()
                    && !isInJavaPlugin(server);
            if (typed) last.set((String) Reflect.call(event, "getCommand"));
        });
    }

    /**
     * Gives what follows the command's name as it was typed, spaces and all, if these are the arguments of the last typed
     * line, and otherwise null. It gives each line once.
     */
    public String take(String[] args) {
        String line = last.get();
        String[] parts = line == null ? new String[0] : line.strip().split(" +", 2);
        boolean same = parts.length == 2
                && parts[0].matches("(?i)/?(bbmc:)?bbmc")
                && words(parts[1]).equals(words(String.join(" ", args)));
        return same && last.compareAndSet(line, null) ? parts[1] : null;
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }

    private static boolean isInJavaPlugin(Server server) {
        List<ClassLoader> loaders = Arrays.stream((Object[]) Reflect.call(server.pluginManager(), "getPlugins"))
                .map(plugin -> plugin.getClass().getClassLoader())
                .filter(loader -> loader != server.object().getClass().getClassLoader())
                .toList();
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.anyMatch(
                        frame -> loaders.contains(frame.getDeclaringClass().getClassLoader())));
    }
}
