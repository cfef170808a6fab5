package bbmc.bindgen;

import bbmc.runtime.frame.Json;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipException;

/**
 * Prints the facts of class files, a line of JSON for each. Standard input has a request on each line: `in SPECIFIER`
 * for an input, `only PREFIX` to read just the files whose paths start with one of the prefixes, and `file PATH` to read
 * just those whose paths end in one of these.
 */
public final class Reader {
    private Reader() {}

    /** Finds the facts in one file. */
    interface Parser {
        Facts parse(String file, byte[] bytes) throws IOException;
    }

    public static void main(String[] args) throws IOException {
        run(".class", (file, bytes) -> ClassFacts.read(bytes));
    }

    static void run(String extension, Parser parser) throws IOException {
        List<String> request = new String(System.in.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        List<String> prefixes = arguments(request, "only ");
        Set<String> files = Set.copyOf(arguments(request, "file "));
        List<String> inputs = arguments(request, "in ");
        PrintStream out = new PrintStream(new BufferedOutputStream(System.out, 1 << 16));
        for (int index = 0; index < inputs.size(); index++) {
            String current = null;
            try {
                Input input = new Input(inputs.get(index), prefixes);
                for (String file : input.names()) {
                    if (!file.endsWith(extension)) continue;
                    if (!prefixes.isEmpty() && !startsWithAny(file, prefixes)) continue;
                    if (!files.isEmpty() && !endsInAny(file, files)) continue;
                    current = file;
                    Facts facts = parser.parse(file, input.read(file));
                    out.println(Json.text(facts.put("input", index)
                            .put("module", input.moduleOf(file))
                            .put("exported", input.exports(file))
                            .values));
                }
            } catch (IOException | RuntimeException | StackOverflowError failure) {
                out.println(Json.text(
                        new Facts().put("input", index).put("file", current).put("problem", describe(failure)).values));
                break;
            }
        }
        out.flush();
    }

    private static List<String> arguments(List<String> request, String verb) {
        return request.stream()
                .filter(line -> line.startsWith(verb))
                .map(line -> line.substring(verb.length()))
                .toList();
    }

    private static boolean startsWithAny(String file, List<String> prefixes) {
        for (String prefix : prefixes) if (file.startsWith(prefix)) return true;
        return false;
    }

    private static boolean endsInAny(String file, Set<String> paths) {
        int slash = file.indexOf('/');
        return paths.contains(file) || slash >= 0 && endsInAny(file.substring(slash + 1), paths);
    }

    private static String describe(Throwable failure) {
        if (failure instanceof ZipException) return "it is damaged, or is not a jar (" + failure.getMessage() + ")";
        boolean explained = failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof IllegalArgumentException;
        return explained && failure.getMessage() != null ? failure.getMessage() : "it is damaged";
    }
}
