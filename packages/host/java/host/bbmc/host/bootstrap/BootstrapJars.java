package bbmc.host.bootstrap;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Tells which plugins have a bootstrap, from the mark that the build leaves in {@code bbmc.json}. */
final class BootstrapJars {
    private static final String INFO = "bbmc.json";
    private static final int LARGEST_INFO = 1 << 16;
    private static final Pattern MARK = Pattern.compile("\"bootstrap\"\\s*:\\s*true");

    private BootstrapJars() {}

    /** Each place is a jar, or a folder of them. */
    static List<File> in(List<File> places) {
        return places.stream()
                .flatMap(place -> {
                    File[] files = place.listFiles();
                    return files == null
                            ? Stream.of(place)
                            : Arrays.stream(files).sorted();
                })
                .filter(file -> file.getName().endsWith(".jar") && isMarked(file))
                .distinct()
                .toList();
    }

    static boolean isMarkedFolder(String unpacked) {
        try {
            return MARK.matcher(Files.readString(Path.of(unpacked, INFO))).find();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The server reports whatever is wrong with a jar. */
    private static boolean isMarked(File jar) {
        try (ZipFile zip = new ZipFile(jar)) {
            ZipEntry entry = zip.getEntry(INFO);
            if (entry == null) return false;
            byte[] info = zip.getInputStream(entry).readNBytes(LARGEST_INFO);
            return MARK.matcher(new String(info, StandardCharsets.UTF_8)).find();
        } catch (IOException unreadable) {
            return false;
        }
    }
}
