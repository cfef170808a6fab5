package bbmc.host.eval;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The answer of the {@link Compiler}, which comes later and on another thread. */
public final class Compilation {
    private static final long TIMEOUT_SECONDS = 30;

    /** One of the two is null. */
    record Outcome(String snippet, String problem) {}

    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();

    public void succeed(String snippet) {
        outcome.complete(new Outcome(snippet, null));
    }

    public void fail(String problem) {
        outcome.complete(new Outcome(null, problem));
    }

    /** Gives up before the server's own watchdog would. */
    Outcome await() {
        Outcome late = new Outcome(null, "The line was not compiled after " + TIMEOUT_SECONDS + " seconds.");
        return outcome.completeOnTimeout(late, TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
