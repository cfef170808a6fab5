package bbmc.launcher;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What bbmc.properties says. src/launch/settings.ts checks the file, but cannot run until Node has been found. */
public final class Settings {
    /** The server's folder. */
    public static final Path FOLDER = Path.of("").toAbsolutePath();

    private static final int MOST_BYTES = 1 << 20;

    private final Map<String, String> values = new HashMap<>();

    Settings() throws Problem {
        byte[] bytes = read(FOLDER.resolve("bbmc.properties"));
        if (bytes.length < 2) return;
        Charset charset = StandardCharsets.UTF_8;
        if (bytes[0] == (byte) 0xff || bytes[1] == 0) charset = StandardCharsets.UTF_16LE;
        if (bytes[0] == (byte) 0xfe || bytes[0] == 0) charset = StandardCharsets.UTF_16BE;
        // Backslashes are not escapes, so that Windows paths can be pasted in.
        for (String line : new String(bytes, charset).replace("\ufeff", "").split("\\R")) {
            String[] parts = line.split("[=:]", 2);
            if (parts.length == 2) values.put(trim(parts[0]), trim(parts[1]).replaceAll("^\"(.*)\"$", "$1"));
        }
    }

    /** Empty for the default. */
    public String get(String key) {
        return System.getProperty("bbmc." + key, values.getOrDefault(key, ""));
    }

    public Optional<Path> path(String key) throws Problem {
        try {
            return get(key).isEmpty() ? Optional.empty() : Optional.of(FOLDER.resolve(get(key)));
        } catch (InvalidPathException unusable) {
            throw missing(key);
        }
    }

    /** The file that a setting names, which has to exist. */
    public Optional<Path> file(String key) throws Problem {
        Optional<Path> file = path(key);
        if (file.isPresent() && !Files.isRegularFile(file.get())) throw missing(key);
        return file;
    }

    private Problem missing(String key) {
        return new Problem(
                "the setting " + key + " in bbmc.properties names " + get(key) + ", and there is no such file",
                "Correct the setting, or remove it.");
    }

    /** Also of no-break spaces, as JavaScript does. */
    private static String trim(String text) {
        return text.replaceAll("^[\\s\\h]+|[\\s\\h]+$", "");
    }

    private static byte[] read(Path file) throws Problem {
        try {
            if (!Files.isRegularFile(file)) return new byte[0];
            if (Files.size(file) <= MOST_BYTES) return Files.readAllBytes(file);
            throw new Problem(file + " is larger than the limit of 1 MB", "Shorten the file.");
        } catch (IOException failure) {
            throw new Problem(Problem.reason(failure), "Let the server read bbmc.properties.");
        }
    }
}
