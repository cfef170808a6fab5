package bbmc.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Turns `java OPTIONS -jar THIS.jar ARGS`, all that a hosting panel can run, into `bbmc run`. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        try {
            Installation found = new Installation();
            List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
            List<String> command = new ArrayList<>(
                    List.of(found.node().toString(), found.bbmc().toString(), "run"));
            command.addAll(options);
            command.addAll(List.of("-jar", found.serverJar().toString()));
            command.addAll(List.of(args));

            ProcessBuilder server = new ProcessBuilder(command).inheritIO();
            // What these held is among the options already.
            server.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            server.environment().put("JAVA_HOME", System.getProperty("java.home"));

            Exec.replaceThisProcess(command, server.environment());
            if (options.contains("-XX:+AlwaysPreTouch")) {
                System.err.println(
                        "bbmc: this launcher stays beside the server, so with -XX:+AlwaysPreTouch the memory of "
                                + "-Xms is taken twice. Remove that option.");
            }
            Ports.release(options);
            runAsChild(server);
        } catch (IOException problem) {
            System.err.println("bbmc: " + problem.getMessage());
            System.exit(1);
        }
    }

    private static void runAsChild(ProcessBuilder server) throws IOException, InterruptedException {
        Process child = server.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            // Windows can only kill, but there the console tells the child of Ctrl+C itself.
            if (child.supportsNormalTermination()) child.destroy();
            Runtime.getRuntime().halt(child.onExit().join().exitValue());
        }));
        System.exit(child.waitFor());
    }
}
