package bbmc.launcher;

import bbmc.launcher.process.Child;
import bbmc.launcher.process.Exec;
import bbmc.launcher.process.ThisProcess;
import bbmc.launcher.runtime.Carrier;
import bbmc.launcher.runtime.Nodes;
import bbmc.launcher.runtime.Store;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The launcher: turns `java OPTIONS -jar THIS.jar ARGS` into a start of the server's own jar under Node. */
public final class Main {
    private static final String INSTALLED = "node_modules/@bbmc/cli/bin/bbmc.js";
    private static final Consumer<String> SAY = line -> System.err.println("bbmc: " + line);

    private Main() {}

    public static void main(String[] args) throws URISyntaxException {
        try {
            File own = new File(Main.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            System.exit(launch(own, List.of(args)));
        } catch (Problem problem) {
            SAY.accept(problem.getMessage());
        } catch (IOException failure) {
            SAY.accept(new Problem(Problem.reason(failure), Store.FIX).getMessage());
        }
        System.exit(1);
    }

    private static int launch(File own, List<String> args) throws Problem, IOException {
        Settings settings = new Settings();
        settings.file("node");
        Path serverJar = ServerJars.find(settings);
        Carrier carrier = new Carrier(own);
        Store store = Store.open(settings);
        Optional<Path> installed = installed(settings, carrier);
        Path runtime = installed.isEmpty() || carrier.fits() ? carrier.unpack(store) : store.folder();
        String script = installed.orElse(runtime.resolve(Carrier.SCRIPT)).toString();

        try (Handover handover = new Handover(store.folder())) {
            handover.add("serverJar", List.of(serverJar)).add("argument", args);
            List<String> check = installed.isPresent()
                    ? List.of(script, "--version")
                    : List.of(script, "check", handover.write().toString());
            Path node = new Nodes(settings, store, carrier, List.of(own), SAY).choose(check);
            store.removeUnused();

            List<String> command = new ArrayList<>(List.of(node.toString(), script));
            Exec exec = new Exec(runtime.resolve(Carrier.addon()));
            if (installed.isPresent()) {
                handover.delete();
                return InstalledCommand.run(command, serverJar, args, exec, SAY);
            }
            command.add("start");
            command.add(handover.add("inUse", store.inUse()).write().toString());
            exec.replaceWith(ThisProcess.withRoomForTitle(command));
            Child.warnOfMemory(SAY);
            return Child.run(command);
        }
    }

    /** A bbmc that the owner installed for this server goes before the one in this jar, and one on PATH after it. */
    private static Optional<Path> installed(Settings settings, Carrier carrier) throws Problem {
        List<Path> places = new ArrayList<>(settings.file("bbmc").stream().toList());
        places.add(Settings.FOLDER.resolve(INSTALLED));
        for (Path folder : carrier.fits() ? List.<Path>of() : Nodes.searchPath()) {
            places.addAll(List.of(
                    folder.resolve(INSTALLED), folder.resolveSibling("lib").resolve(INSTALLED)));
        }
        return places.stream().filter(Files::isRegularFile).findFirst();
    }
}
