package bbmc.runtime.threads;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** The one thread on which the runtime does things later. It starts at first use. */
public final class Timer {
    private static final ScheduledExecutorService THREAD = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(null, task, "bbmc timer", 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        return thread;
    });

    private Timer() {}

    public static void after(long nanos, Runnable task) {
        THREAD.schedule(task, nanos, TimeUnit.NANOSECONDS);
    }
}
