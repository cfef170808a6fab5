package bbmc.launcher.runtime;

import bbmc.launcher.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A jar with a bbmc in it. docs/plugin-jars.md has its entries. */
public final class Carrier {
    /** What Node runs, in the unpacked folder. */
    public static final String SCRIPT = "node_modules/@bbmc/host/dist/restart/main.js";

    private static final String FOLDER = "bbmc/runtime/";

    private final File file;
    private final Properties about = new Properties();

    public Carrier(File file) {
        this.file = file;
        try (ZipFile jar = new ZipFile(file)) {
            ZipEntry entry = jar.getEntry(FOLDER + "about.properties");
            if (entry != null) about.load(jar.getInputStream(entry));
        } catch (IOException damaged) {
            // It then fits no machine.
        }
    }

    /** The addon, in the unpacked folder. */
    public static String addon() {
        return "node_modules/@bbmc/native/prebuilds/" + Platform.SYSTEM + "/bbmc.node";
    }

    public boolean fits() {
        return List.of(platforms().split(" ")).contains(Platform.ID);
    }

    /** Gives the folder that has bbmc's packages for this machine. */
    public Path unpack(Store store) throws Problem {
        if (!fits()) {
            throw new Problem(
                    file.getName() + " is for " + platforms().replace(" ", ", ") + ", and this machine is "
                            + Platform.ID,
                    "Use the jar of a release, which has every platform that bbmc runs on.");
        }
        Path folder = unpack(store, "bbmc-" + about.getProperty("version"), SCRIPT, "packages", Platform.ID)
                .orElseThrow(() -> damaged("it lacks a part"));
        // A folder that was moved by upload has lost the permission.
        folder.resolve("node_modules/@esbuild/" + Platform.SYSTEM + "/bin/esbuild")
                .toFile()
                .setExecutable(true);
        return folder;
    }

    /** The Node that was packed with it, if that is for this machine. */
    Optional<Path> node(Store store) throws Problem {
        return unpack(store, "node", Platform.NODE, "node-" + Platform.ID).map(folder -> folder.resolve(Platform.NODE));
    }

    /** The Node that may be downloaded for this machine. */
    Optional<NodeRelease> nodeRelease() {
        return Optional.ofNullable(about.getProperty("node." + Platform.ID))
                .map(text -> text.split(" "))
                .map(parts -> new NodeRelease(parts[0], parts[1], Long.parseLong(parts[2])));
    }

    private String platforms() {
        return about.getProperty("platforms", "no platform");
    }

    private Optional<Path> unpack(Store store, String name, String proof, String... archives) throws Problem {
        try (ZipFile jar = new ZipFile(file)) {
            // The folder is named for its contents, which the jar's own checksums tell without reading them.
            StringBuilder folder = new StringBuilder(name).append('-');
            for (String archive : archives) {
                ZipEntry entry = jar.getEntry(FOLDER + archive + ".tar.gz");
                if (entry == null) return Optional.empty();
                folder.append(Long.toHexString(entry.getCrc()));
            }
            return Optional.of(store.get(folder.toString(), proof, draft -> {
                for (String archive : archives) {
                    try {
                        Archive.unpackTar(
                                jar.getInputStream(jar.getEntry(FOLDER + archive + ".tar.gz")), draft, entry -> entry);
                    } catch (Archive.Unreadable failure) {
                        throw damaged(failure.getMessage());
                    }
                }
            }));
        } catch (IOException failure) {
            throw damaged(Problem.reason(failure));
        }
    }

    private Problem damaged(String how) {
        return new Problem(file.getName() + " is damaged: " + how, "Download or upload it again.");
    }
}
