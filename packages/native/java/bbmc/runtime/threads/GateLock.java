package bbmc.runtime.threads;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * A lock around a few fields. It has no queue: a virtual thread is pinned to its carrier while it is in JavaScript, and
 * must never wait its turn behind one that has no carrier left to run on.
 */
public final class GateLock {
    private static final int SPINS = 200;
    private static final long NAP_NANOS = 20_000;

    private final AtomicBoolean taken = new AtomicBoolean();
    private Thread toWake;

    public void lock() {
        if (!taken.compareAndSet(false, true)) contend();
    }

    public void unlock() {
        Thread sleeper = toWake;
        if (sleeper != null) toWake = null;
        taken.setRelease(false);
        if (sleeper != null) LockSupport.unpark(sleeper);
    }

    /** Unparks a thread once the lock is given up. Any sooner, it could take the holder's processor and find it taken. */
    void wakeAfterwards(Thread sleeper) {
        LockSupport.unpark(toWake);
        toWake = sleeper;
    }

    /** Sleeps without the lock until unparked or the time is up. Clears the interrupt flag, and gives what it was. */
    boolean pause(long nanos, Runnable first) {
        unlock();
        try {
            if (first != null) first.run();
            LockSupport.parkNanos(nanos);
            return Thread.interrupted();
        } finally {
            lock();
        }
    }

    /** Parking here has used up the thread's interrupt, and perhaps an unpark that its own code has yet to park for. */
    static void restore(boolean interrupted) {
        LockSupport.unpark(Thread.currentThread());
        if (interrupted) Thread.currentThread().interrupt();
    }

    // A holder that does not let go at once has been descheduled. Yielding does nothing on a pinned virtual thread.
    private void contend() {
        boolean parked = false, interrupted = false;
        for (int tries = 0; taken.get() || !taken.compareAndSet(false, true); tries++) {
            if (tries < SPINS) {
                Thread.onSpinWait();
                continue;
            }
            LockSupport.parkNanos(this, NAP_NANOS);
            parked = true;
            interrupted |= Thread.interrupted();
        }
        if (parked) restore(interrupted);
    }
}
