package bbmc.launcher.runtime;

import bbmc.launcher.Problem;
import bbmc.launcher.Settings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Chooses the Node: the one that bbmc.properties names, else one in a jar, else one on the machine, else a download. */
public final class Nodes {
    private static final String PROGRAM = Platform.IS_WINDOWS ? "node.exe" : "node";

    private final Settings settings;
    private final Store store;
    private final Carrier carrier;
    private final List<File> jars;
    private final Consumer<String> say;

    public Nodes(Settings settings, Store store, Carrier carrier, List<File> jars, Consumer<String> say) {
        this.settings = settings;
        this.store = store;
        this.carrier = carrier;
        this.jars = jars;
        this.say = say;
    }

    /** Gives the first that passes a {@link Trial} with these arguments. */
    public Path choose(List<String> check) throws Problem {
        Optional<NodeRelease> release = carrier.nodeRelease();
        // One that was downloaded stays, in case the machine's own goes away.
        release.ifPresent(known -> store.keep(known.name()));

        Optional<Path> named = settings.file("node");
        if (named.isPresent())
            return required(named.get(), check, "Correct the setting node in bbmc.properties, or remove it.");
        List<String> failures = new ArrayList<>();
        for (File jar : jars) {
            Optional<Path> packed = new Carrier(jar).node(store);
            if (packed.isPresent() && passes(packed.get(), check, failures)) return packed.get();
        }
        for (Path node : onThisMachine()) {
            if (passes(node, check, failures)) return node;
        }

        String lack = failures.isEmpty() ? "this machine has no Node.js" : failures.get(0);
        if (release.isEmpty()) {
            String how =
                    Platform.ID.endsWith("-musl") ? " (on Alpine: apk add nodejs), or use an image with glibc" : "";
            throw new Problem(
                    lack + ", and bbmc has no download for " + Platform.ID, "Install Node 20.19 or newer" + how + ".");
        }
        Path folder = store.get(release.get().name(), Platform.NODE, draft -> {
            if (!List.of("", "true").contains(settings.get("node-download"))) {
                throw new Problem(
                        lack + ", and node-download in bbmc.properties forbids a download", NodeDownload.BY_HAND);
            }
            new NodeDownload(release.get(), settings.get("node-mirror"), say).into(draft);
        });
        return required(
                folder.resolve(Platform.NODE),
                check,
                "Install a Node of version 20.19 or newer that runs on this system.");
    }

    public static List<Path> searchPath() {
        List<Path> folders = new ArrayList<>();
        for (String folder :
                Optional.ofNullable(System.getenv("PATH")).orElse("").split(File.pathSeparator)) {
            try {
                if (!folder.isBlank()) folders.add(Settings.FOLDER.resolve(folder.replace("\"", "")));
            } catch (InvalidPathException unusable) {
                // The system skips it too.
            }
        }
        return folders;
    }

    private static Path required(Path node, List<String> check, String fix) throws Problem {
        List<String> failures = new ArrayList<>();
        if (passes(node, check, failures)) return node;
        throw new Problem(failures.get(0), fix);
    }

    private static boolean passes(Path node, List<String> check, List<String> failures) throws Problem {
        Optional<String> failure = Trial.failureOf(node, check);
        failure.ifPresent(failures::add);
        return failure.isEmpty();
    }

    /** Downloads of Node that the owner unpacked in the server's folder, the newest first, and then those on PATH. */
    private static List<Path> onThisMachine() {
        File[] unpacked = Settings.FOLDER.toFile().listFiles((parent, name) -> name.matches("node|node-v.*"));
        Stream<Path> folders = Stream.of(unpacked == null ? new File[0] : unpacked)
                .sorted(Comparator.reverseOrder())
                .flatMap(folder -> Stream.of(folder.toPath().resolve("bin"), folder.toPath()));
        return Stream.concat(folders, searchPath().stream())
                .map(folder -> folder.resolve(PROGRAM))
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
    }
}
