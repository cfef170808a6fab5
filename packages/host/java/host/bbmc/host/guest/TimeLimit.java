package bbmc.host.guest;

import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Runs work on another thread while the caller waits, so that the caller can go on without it. 0 is no limit. */
public record TimeLimit(long millis, boolean isSetting) {
    /** JavaScript runs on these stacks. */
    private static final long STACK_BYTES = 4 << 20;

    public static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "bbmc loader", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    public TimeLimit atMost(long most) {
        return millis > 0 && millis <= most ? this : new TimeLimit(most, false);
    }

    /** If the time is up first, runs {@code giveUp} and then interrupts the work. */
    public void run(Runnable work, Runnable giveUp) {
        // Paper's API finds its implementation through this loader.
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        CompletableFuture<Boolean> finished = new CompletableFuture<>();
        Future<?> task = THREADS.submit(() -> {
            Thread.currentThread().setContextClassLoader(loader);
            try {
                work.run();
                finished.complete(true);
            } catch (RuntimeException | Error thrown) {
                finished.completeExceptionally(thrown);
            }
        });
        if (millis > 0) finished.completeOnTimeout(false, millis, TimeUnit.MILLISECONDS);
        if (finished.join()) return;
        giveUp.run();
        task.cancel(true);
    }

    @Override
    public String toString() {
        return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString()
                + (isSetting ? " s (bootstrap-seconds)" : " s");
    }
}
