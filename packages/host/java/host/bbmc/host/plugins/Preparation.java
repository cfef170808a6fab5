package bbmc.host.plugins;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The answer of the {@link Supervisor}, which comes later and on another thread. */
public final class Preparation {
    private static final long TIMEOUT_SECONDS = 50;

    /** Either {@code problem} is null, or all the rest is. */
    public record Code(int worker, String jar, String folder, String version, String problem) {
        /** What to log when no running Worker has this number. */
        public String whyNoWorker() {
            return problem == null ? "Its Worker ended before it could start." : problem;
        }
    }

    final CompletableFuture<Code> code = new CompletableFuture<>();

    public void succeed(int worker, String jar, String folder, String version) {
        code.complete(new Code(worker, jar, folder, version, null));
    }

    public void fail(String problem) {
        code.complete(failure(problem));
    }

    /** Gives up before the server's own watchdog would. */
    public Code await() {
        Code late = failure("It was not ready after " + TIMEOUT_SECONDS + " seconds.");
        return code.copy()
                .completeOnTimeout(late, TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private static Code failure(String problem) {
        return new Code(0, null, null, null, problem);
    }
}
