package bbmc.launcher;

import bbmc.launcher.process.Child;
import bbmc.launcher.process.Console;
import bbmc.launcher.process.Exec;
import bbmc.launcher.process.ServerLog;
import bbmc.launcher.process.ThisProcess;
import bbmc.launcher.runtime.Carrier;
import bbmc.launcher.runtime.Nodes;
import bbmc.launcher.runtime.Store;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Logger;

/** Starts the server's command line again under Node, from inside the server. bbmc.entry.Entry calls it. */
public final class DropIn {
    private static final String USE_LAUNCHER = "Start it through bbmc's launcher jar, or with \"bbmc run\".";

    private final Logger log;
    /** Null while Paper lists its plugins. From then on the process may hold the port, the world's lock and the console. */
    private final Object server;

    private boolean hasLogged;

    private DropIn(Object server, Logger log) {
        this.server = server;
        this.log = log;
    }

    /** Whether the jar has a bbmc for this machine. */
    public static boolean fits(File jar) {
        return new Carrier(jar).fits();
    }

    /**
     * Runs the bbmc of {@code jar}, with a Node from any of {@code jars}. It returns only if that cannot be done, with
     * the two lines of a {@link Problem}, and the server can then go on.
     */
    public static String start(File jar, List<File> jars, Object server, Logger log) {
        try {
            return new DropIn(server, log).restart(new Carrier(jar), jars);
        } catch (Problem problem) {
            return problem.getMessage();
        } catch (IOException failure) {
            return new Problem(Problem.reason(failure), Store.FIX).getMessage();
        }
    }

    private String restart(Carrier carrier, List<File> jars) throws Problem, IOException {
        String command = System.getProperty("sun.java.command");
        if (command == null || System.getProperty("jdk.module.main") != null) {
            throw new Problem("the server was started neither with java -jar nor with java -cp", USE_LAUNCHER);
        }
        if (server != null && !Exec.exists()) {
            throw new Problem("on Windows only Paper lets a plugin act before the server's port is open", USE_LAUNCHER);
        }
        Consumer<String> progress = line -> {
            hasLogged = true;
            log.info(line);
        };
        Settings settings = new Settings();
        Store store = Store.open(settings);
        Path runtime = carrier.unpack(store);
        Path script = runtime.resolve(Carrier.SCRIPT);

        try (Handover handover = new Handover(store.folder())) {
            handover.add("command", List.of(command)).add("classPath", List.of(System.getProperty("java.class.path")));
            List<String> check =
                    List.of(script.toString(), "check", handover.write().toString());
            Path node = new Nodes(settings, store, carrier, jars, progress).choose(check);
            store.removeUnused();
            handover.add("inUse", store.inUse());

            Exec exec = new Exec(runtime.resolve(Carrier.addon()));
            if (server != null && !exec.isAvailable()) {
                throw new Problem("this Java cannot replace its process on this system", "Use Java 21 or newer.");
            }
            if (!exec.isAvailable()) Child.warnOfMemory(progress);
            if (server != null) handover.add("input", Console.giveUp(server));
            List<String> start = new ArrayList<>(List.of(node.toString(), script.toString(), "start"));
            start.add(handover.write().toString());
            return handOver(exec, start, handover);
        }
    }

    private String handOver(Exec exec, List<String> start, Handover handover) throws Problem, IOException {
        ServerLog.close(hasLogged);
        try {
            exec.replaceWith(ThisProcess.withRoomForTitle(start));
            if (server != null) throw new Problem("the system did not let Node replace the JVM", USE_LAUNCHER);
            handover.add("hasParent", List.of(true)).write();
            int exitCode = Child.run(start);
            String problem = handover.answer();
            if (problem == null) {
                handover.delete();
                // This JVM's shutdown hooks belong to a server that never ran.
                Runtime.getRuntime().halt(exitCode);
            }
            return problem;
        } finally {
            ServerLog.reopen();
        }
    }
}
