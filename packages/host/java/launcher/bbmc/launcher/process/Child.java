package bbmc.launcher.process;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Consumer;

/** Runs the server as a child of this JVM, where the JVM cannot be replaced. */
public final class Child {
    private Child() {}

    public static void warnOfMemory(Consumer<String> say) {
        if (!options().contains("-XX:+AlwaysPreTouch")) return;
        say.accept("This JVM stays beside the server, so with -XX:+AlwaysPreTouch the memory of -Xms is taken twice. "
                + "Remove that option.");
    }

    public static int run(List<String> command) throws IOException {
        return run(new ProcessBuilder(command));
    }

    /** Gives the exit code. If this JVM is told to end meanwhile, it passes that on, and ends with the child. */
    public static int run(ProcessBuilder server) throws IOException {
        Ports.release(options());
        Process child = server.inheritIO().start();
        Thread passOn = new Thread(() -> {
            // Windows can only kill, but there the console tells the child of Ctrl+C itself.
            if (child.supportsNormalTermination()) child.toHandle().destroy();
            Runtime.getRuntime().halt(child.onExit().join().exitValue());
        });
        Runtime.getRuntime().addShutdownHook(passOn);
        int exitCode = child.onExit().join().exitValue();
        try {
            Runtime.getRuntime().removeShutdownHook(passOn);
        } catch (IllegalStateException ending) {
            Runtime.getRuntime().halt(exitCode);
        }
        return exitCode;
    }

    private static List<String> options() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }
}
