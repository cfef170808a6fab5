package bbmc.launcher.process;

import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Spigot starts to read its console before it loads plugins. This takes back what the next JVM needs of that. */
public final class Console {
    /** The class of a line that waits for the first tick, by Mojang's names and by Spigot's. */
    private static final Set<String> WAITING_LINE = Set.of("ConsoleInput", "ServerCommand");

    private Console() {}

    /** Gives the lines that have been read and not yet run. */
    public static List<String> giveUp(Object server) {
        restoreTerminal();
        List<String> lines = new ArrayList<>();
        try {
            Object dedicated = server.getClass().getMethod("getServer").invoke(server);
            for (Object queue : fieldsOf(dedicated, Collection.class)) {
                for (Object line : ((Collection<?>) queue).toArray()) {
                    if (line == null || !WAITING_LINE.contains(line.getClass().getSimpleName())) break;
                    for (Object text : fieldsOf(line, String.class)) lines.add((String) text);
                }
            }
        } catch (ReflectiveOperationException | LinkageError | RuntimeException notCraftBukkit) {
            // It has no such queue.
        }
        return lines;
    }

    /** JLine has turned the echo off. The next one would take that for how the terminal is to be left at the end. */
    private static void restoreTerminal() {
        if (System.console() == null) return;
        try {
            new ProcessBuilder("stty", "icanon", "echo", "icrnl")
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .onExit()
                    .join();
        } catch (IOException noStty) {
            // JLine needs it too, and so has changed nothing.
        }
    }

    private static List<Object> fieldsOf(Object owner, Class<?> type) throws IllegalAccessException {
        List<Object> values = new ArrayList<>();
        for (Field field : owner.getClass().getDeclaredFields()) {
            if (type.isAssignableFrom(field.getType()) && field.trySetAccessible() && field.get(owner) != null) {
                values.add(field.get(owner));
            }
        }
        return values;
    }
}
