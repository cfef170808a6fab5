package bbmc.sandbox.registries;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The game's keys and numbers, which the build writes beside this class as rows of words. */
public final class Tables {
    private Tables() {}

    public static List<String[]> read(String name) {
        try (InputStream rows = Tables.class.getResourceAsStream(name + ".txt")) {
            return new String(rows.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(row -> row.split(" "))
                    .toList();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
