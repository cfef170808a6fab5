package bbmc.launcher.runtime;

import bbmc.launcher.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Has a Node do all that it can of bbmc's start, while this JVM can still go on without it. */
final class Trial {
    /** The exit code by which src/restart/main.ts says that no other Node would do better. It prints the problem. */
    private static final int REFUSED = 78;

    private static final int MOST_SECONDS = 120;

    private record Result(int exitCode, String output) {}

    private Trial() {}

    /** Gives what is wrong with this Node, and throws what is wrong with the server. */
    static Optional<String> failureOf(Path node, List<String> check) throws Problem {
        // Uploads through a panel lose the permission.
        if (!Files.isExecutable(node) && !node.toFile().setExecutable(true))
            return Optional.of(node + " may not be run");
        try {
            Result result = run(node, check);
            if (result.exitCode == 0) return Optional.empty();
            if (result.exitCode == REFUSED) {
                List<String> lines = result.output.strip().lines().toList();
                if (lines.size() >= 2) throw new Problem(lines.get(lines.size() - 2), lines.get(lines.size() - 1));
            }
            String version = run(node, List.of("--version")).output.strip();
            if (version.matches("v(\\d|1\\d|20\\.(\\d|1[0-8]))\\..*")) {
                return Optional.of(node + " is Node " + version + ", and bbmc needs 20.19 or newer");
            }
            List<String> lines = result.output
                    .lines()
                    .filter(line -> line.matches(".*\\w.*"))
                    .toList();
            String reason = Stream.concat(lines.stream().filter(line -> line.matches("\\w*Error\\b.*")), lines.stream())
                    .findFirst()
                    .orElse("it ended with the code " + result.exitCode);
            return Optional.of(node + " cannot run bbmc (" + reason.strip() + ")");
        } catch (IOException failure) {
            return Optional.of(Problem.reason(failure));
        }
    }

    private static Result run(Path node, List<String> arguments) throws IOException {
        Process process = new ProcessBuilder(Stream.concat(Stream.of(node.toString()), arguments.stream())
                        .toList())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        CompletableFuture<Process> ended = process.onExit().completeOnTimeout(process, MOST_SECONDS, TimeUnit.SECONDS);
        ended.thenRun(process.toHandle()::destroyForcibly);
        String output = new String(process.getInputStream().readNBytes(1 << 16), StandardCharsets.UTF_8);
        return new Result(ended.join().onExit().join().exitValue(), output);
    }
}
