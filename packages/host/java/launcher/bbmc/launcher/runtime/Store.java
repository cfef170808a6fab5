package bbmc.launcher.runtime;

import bbmc.launcher.Problem;
import bbmc.launcher.Settings;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * Where bbmc and Node are unpacked. There is no lock: each folder is made under a draft's name and then renamed, so it
 * is whole or absent, and of two servers that make the same one at once, the second takes the first's.
 */
public final class Store {
    public static final String FIX =
            "Make room in that folder and let the server write to it, or name another as cache-folder in"
                    + " bbmc.properties.";

    private static final Path OWN = Settings.FOLDER.resolve(".bbmc").resolve("runtime");
    /** A running server marks the folders that it uses once a day. */
    private static final Duration SHARED_LIFE = Duration.ofDays(30);
    /** Longer than a download may take. */
    private static final Duration DRAFT_LIFE = Duration.ofHours(1);

    interface Filler {
        void fill(Path draft) throws IOException, Problem;
    }

    private final Path folder;
    private final List<Path> inUse = new ArrayList<>();

    private Store(Path folder) {
        this.folder = folder;
    }

    /** The one that the owner named, else the server's own. If programs cannot be run there, the user's cache. */
    public static Store open(Settings settings) throws Problem {
        Optional<Path> named = settings.path("cache-folder").map(path -> path.resolve("runtime"));
        Path folder = named.orElse(OWN);
        try {
            if (runsPrograms(folder)) return new Store(folder);
        } catch (IOException failure) {
            throw unwritable(folder, failure);
        }
        try {
            if (named.isEmpty() && runsPrograms(usersCache())) return new Store(usersCache());
        } catch (IOException noHome) {
            // The first folder is the one to tell of.
        }
        throw new Problem(
                folder + " is on a disk from which no program may be run (noexec)",
                "Name a folder on another disk as cache-folder in bbmc.properties.");
    }

    public Path folder() {
        return folder;
    }

    public List<Path> inUse() {
        return inUse;
    }

    /** Gives the folder of this name, which is made unless it is there with the file {@code proof} in it. */
    Path get(String name, String proof, Filler filler) throws Problem {
        Path target = keep(name);
        if (Files.isRegularFile(target.resolve(proof))) return target;
        Path draft = newDraft();
        try {
            filler.fill(Files.createDirectory(draft));
            // The owner, or a backup that skips programs, has removed a part.
            if (Files.exists(target) && !Files.exists(target.resolve(proof))) remove(target);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            if (!Files.isRegularFile(target.resolve(proof))) throw unwritable(folder, failure);
        } finally {
            deleteTree(draft);
        }
        return target;
    }

    /** Saves the folder of this name from {@link #removeUnused}. */
    Path keep(String name) {
        Path target = folder.resolve(name);
        if (!inUse.contains(target)) inUse.add(target);
        target.toFile().setLastModified(System.currentTimeMillis());
        return target;
    }

    /** Older versions go at once from the server's own store, and from a shared one when nobody has used them for long. */
    public void removeUnused() {
        File[] children = folder.toFile().listFiles();
        for (File child : children == null ? new File[0] : children) {
            boolean isDraft = child.getName().endsWith(".draft");
            if (inUse.contains(child.toPath()) || !isDraft && !child.getName().matches("(bbmc|node)-.*")) continue;
            Duration life = isDraft ? DRAFT_LIFE : folder.equals(OWN) ? Duration.ZERO : SHARED_LIFE;
            if (life.isZero() || System.currentTimeMillis() - child.lastModified() > life.toMillis())
                remove(child.toPath());
        }
    }

    /** It is renamed first, so that what is half deleted never passes for whole. Windows refuses that while it is used. */
    private void remove(Path path) {
        Path doomed = newDraft();
        if (path.toFile().renameTo(doomed.toFile())) deleteTree(doomed);
    }

    private Path newDraft() {
        return folder.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong())
                + ProcessHandle.current().pid() + ".draft");
    }

    private static void deleteTree(Path top) {
        try (Stream<Path> paths = Files.walk(top)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException gone) {
            // What is left is a draft, and goes at a later start.
        }
    }

    private static boolean runsPrograms(Path folder) throws IOException {
        Path probe = Files.createTempFile(Files.createDirectories(folder), "probe", ".draft");
        try {
            return Platform.IS_WINDOWS || probe.toFile().setExecutable(true) && Files.isExecutable(probe);
        } finally {
            Files.delete(probe);
        }
    }

    private static Path usersCache() throws IOException {
        String base = System.getenv("XDG_CACHE_HOME");
        Path cache =
                base == null || base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base);
        // Java gives "?" for the home of a user that a container has no entry for.
        if (!cache.isAbsolute()) throw new IOException("This user has no home folder");
        return cache.resolve("bbmc").resolve("runtime");
    }

    private static Problem unwritable(Path folder, IOException failure) {
        return new Problem("bbmc cannot write to " + folder + ": " + Problem.reason(failure), FIX);
    }
}
