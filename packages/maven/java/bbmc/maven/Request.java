package bbmc.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** What to resolve, as a verb and its value on each line. `src/request.ts` writes it, and describes the verbs. */
record Request(List<String> lines) {
    static Request read(InputStream input) throws IOException {
        return new Request(
                new String(input.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    }

    List<String> all(String verb) {
        return lines.stream()
                .filter(line -> line.startsWith(verb + " "))
                .map(line -> line.substring(verb.length() + 1))
                .toList();
    }

    Optional<String> one(String verb) {
        return all(verb).stream().findFirst();
    }

    boolean has(String verb) {
        return one(verb).isPresent();
    }
}
