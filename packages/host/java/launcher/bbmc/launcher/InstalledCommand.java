package bbmc.launcher;

import bbmc.launcher.process.Child;
import bbmc.launcher.process.Exec;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Starts the server with an installed `bbmc run`. That may be of any version, so it gets only a command line. */
final class InstalledCommand {
    /** What these held is among the options already. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private InstalledCommand() {}

    static int run(List<String> bbmc, Path serverJar, List<String> args, Exec exec, Consumer<String> say)
            throws IOException {
        List<String> command = new ArrayList<>(bbmc);
        command.add("run");
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-jar", serverJar.toString()));
        command.addAll(args);
        String home = System.getProperty("java.home");

        // env would take a path with "=" in it for a variable.
        if (!command.get(0).contains("=")) {
            List<String> throughEnv = new ArrayList<>(List.of("/usr/bin/env"));
            for (String name : OPTION_VARIABLES) throughEnv.addAll(List.of("-u", name));
            throughEnv.add("JAVA_HOME=" + home);
            throughEnv.addAll(command);
            exec.replaceWith(throughEnv);
        }

        ProcessBuilder child = new ProcessBuilder(command);
        child.environment().keySet().removeAll(OPTION_VARIABLES);
        child.environment().put("JAVA_HOME", home);
        Child.warnOfMemory(say);
        return Child.run(child);
    }
}
