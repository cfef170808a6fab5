package bbmc.runtime.hosting;

import bbmc.runtime.Addon;
import bbmc.runtime.Realm;

/** A thread that sleeps where a hosted realm's event loop would, and says when the loop has work. */
final class LoopWatcher {
    private static final long NEVER = Long.MAX_VALUE;

    private final Realm realm;
    private final Runnable onWork;
    private final Thread thread = new Thread(this::run, "bbmc loop watcher");
    private boolean watching, polling, stopped;
    private long deadlineMillis;

    LoopWatcher(Realm realm, Runnable onWork) {
        this.realm = realm;
        this.onWork = onWork;
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
    }

    /** Called after each turn of the loop, with libuv's timeout for the next. */
    void watch(int timeoutMillis) {
        if (timeoutMillis == 0) {
            onWork.run();
            return;
        }
        long deadline = timeoutMillis < 0 ? NEVER : now() + timeoutMillis;
        synchronized (this) {
            if (!watching) {
                watching = true;
                deadlineMillis = deadline;
                notifyAll();
            } else if (deadline < deadlineMillis - 1) {
                // Waking the loop ends the sleep, and the turn that follows sets the earlier deadline.
                realm.wake();
            }
        }
    }

    /** Returns once the thread has left the loop alone. */
    synchronized void stop() {
        stopped = true;
        notifyAll();
        realm.wake();
        while (polling) pause();
    }

    private void run() {
        for (int timeout; (timeout = nextTimeout()) >= -1; ) {
            Addon.awaitIo(realm.address, timeout);
            synchronized (this) {
                watching = polling = false;
                notifyAll();
            }
            onWork.run();
        }
    }

    /** Waits for the next watch. Gives -2 when there will be none. */
    private synchronized int nextTimeout() {
        while (!watching && !stopped) pause();
        if (stopped) return -2;
        polling = true;
        return deadlineMillis == NEVER ? -1 : (int) Math.max(deadlineMillis - now(), 0);
    }

    private void pause() {
        try {
            wait();
        } catch (InterruptedException ignored) {
            // Only stop() ends the watch.
        }
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }
}
