package bbmc.sim;

import bbmc.sim.output.Log;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;

/** The {@code bukkit.yml} in the server's folder, if there is one. */
public final class BukkitYaml {
    private static final Path FILE = Path.of("bukkit.yml");

    private BukkitYaml() {}

    /** Gives null for a setting that is not there. */
    public static String text(String... path) {
        if (Files.notExists(FILE)) return null;
        try (Reader reader = Files.newBufferedReader(FILE)) {
            Object value = new Yaml().load(reader);
            for (String key : path) value = value instanceof Map<?, ?> section ? section.get(key) : null;
            return Objects.toString(value, null);
        } catch (IOException | YAMLException error) {
            Log.SERVER.warning(FILE + " cannot be read: " + error.getMessage());
            return null;
        }
    }
}
