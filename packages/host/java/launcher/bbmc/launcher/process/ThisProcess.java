package bbmc.launcher.process;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the system knows of how this process was started. */
public final class ThisProcess {
    private ThisProcess() {}

    /** With the program's name first. It is empty on Windows, which has one string in place of words. */
    public static List<String> commandLine() {
        try {
            // ProcessHandle reads only the first page of this.
            String text = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), Exec.ENCODING);
            List<String> words = List.of(text.split("\0", -1));
            return words.subList(0, words.size() - 1);
        } catch (IOException notLinux) {
            return ProcessHandle.current()
                    .info()
                    .arguments()
                    .map(args ->
                            Stream.concat(Stream.of("java"), Stream.of(args)).toList())
                    .orElse(List.of());
        }
    }

    /** Node shows the old command line in `ps` again, which it can do only in the memory that its own takes. */
    public static List<String> withRoomForTitle(List<String> command) {
        return Stream.concat(command.stream(), commandLine().stream()).toList();
    }

    /** As under `nohup`. Node forgets that when it starts. */
    public static List<String> ignoredSignals() {
        List<String> ignored = new ArrayList<>();
        for (String name : Exec.exists() ? List.of("HUP", "INT", "TERM") : List.<String>of()) {
            if (isIgnored(name)) ignored.add("SIG" + name);
        }
        return ignored;
    }

    /** Java tells only in answer to a change, which is undone at once. It refuses to change one that is ignored. */
    private static boolean isIgnored(String name) {
        try {
            Class<?> type = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Method handle = type.getMethod("handle", type, handler);
            Object signal = type.getConstructor(String.class).newInstance(name);
            Object before =
                    handle.invoke(null, signal, handler.getField("SIG_DFL").get(null));
            handle.invoke(null, signal, before);
            return before == handler.getField("SIG_IGN").get(null);
        } catch (ReflectiveOperationException unknown) {
            return false;
        }
    }
}
