package bbmc.runtime.threads;

import bbmc.runtime.Addon;
import bbmc.runtime.DeadlockException;
import bbmc.runtime.overloads.Calls;
import bbmc.runtime.overloads.Invoker;
import bbmc.runtime.protocol.Wakefulness;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Decides, for the threads that wait, when the one that has the turn must give it up: when its Java call waits or
 * computes for long, or when it has kept them waiting for too long in all. Each limit is in that thread's own processor
 * time, so that being descheduled or paused by a collector never costs it the turn. One of these lasts for one turn.
 */
final class Patience {
    private static final long MILLI = 1_000_000;
    private static final long CALL_LIMIT = 10 * MILLI, TURN_LIMIT = 250 * MILLI, INTERLEAVED_TURN_LIMIT = 2 * MILLI;
    /** A short call takes long the first time, since it loads classes, fills tables and runs in the interpreter. */
    private static final long COLD_CALL_LIMIT = 100 * MILLI;
    /** How long a lock is waited for that a running thread holds, as a logger's often is. */
    private static final long LOCK_LIMIT = 25 * MILLI;

    private static final long BETWEEN_LOOKS = MILLI * 9 / 10;
    // In looks. A clock may jump, and a thread may sleep on one of the JVM's own locks, so one look proves nothing.
    private static final int LOOKS_AT_WORK = 3, LOOKS_AT_IO = 2, LOOKS_AT_UNCERTAIN_IO = 30, LOOKS_AT_SLEEP = 200;

    private final Stay stay;
    private final AtomicBoolean looking = new AtomicBoolean();
    private boolean started, cold;
    private long lastLook, usedAtTurn, usedAtCall, usedLast;
    private long watchedCall, lockedCall, lockedSince;
    private int looksAtWork, looksAtSleep;
    private volatile long stuckCall = -1, stuckSince, looksAtStuck;

    Patience(Stay stay) {
        this.stay = stay;
    }

    /** Whether the turn may be taken during this call. It may be RUNNING, which gives false. */
    boolean isSpent(long call) {
        Thread.State state = call == Stay.RUNNING ? Thread.State.RUNNABLE : stay.thread.getState();
        // Between a call's two ends the thread may also nap at one of the bridge's own locks.
        boolean waits = state != Thread.State.RUNNABLE && !(LockSupport.getBlocker(stay.thread) instanceof GateLock);
        if (waits ? !Waits.isForLock(stay.thread, state) : call != Stay.RUNNING && stay.overdue) return true;
        if (!looking.compareAndSet(false, true)) return false;
        try {
            return waits ? isLockHeldForLong(call) : hasRunForLong(call);
        } finally {
            looking.set(false);
        }
    }

    /**
     * The resident keeps V8's lock in Java while nothing is shared, and cannot be made to give it up. If it blocks like
     * that, it may be waiting for the very thread that has strayed in, so that thread's callback is refused in the end.
     */
    void refuseIfLockedOut() {
        long calls = stay.calls, now = System.nanoTime();
        boolean blocked = stay.resident && Waits.isEndless(stay.thread.getState());
        if (!blocked || stay.get() != Stay.RUNNING || stay.calls != calls || stuckCall != calls) {
            stuckSince = now;
            looksAtStuck = 0;
            stuckCall = calls;
        } else if (++looksAtStuck > LOOKS_AT_SLEEP && now - stuckSince > Deadlocks.LIMIT_NANOS) {
            throw new DeadlockException(Deadlocks.describeLockedOut(stay.thread));
        }
    }

    private boolean isLockHeldForLong(long call) {
        long now = System.nanoTime();
        if (lockedCall != call) {
            lockedCall = call;
            lockedSince = now;
        }
        // It is spinning for the lock, or has been handed it.
        if (Addon.wakefulness(stay.systemThread) == Wakefulness.AWAKE) return now - lockedSince > TURN_LIMIT;
        Thread owner = Waits.lockOwner(stay.thread);
        if (owner == null) return now - lockedSince > BETWEEN_LOOKS;
        return owner == Thread.currentThread()
                || owner.getState() != Thread.State.RUNNABLE
                || now - lockedSince > LOCK_LIMIT;
    }

    private boolean hasRunForLong(long call) {
        long now = System.nanoTime();
        if (started && now - lastLook < BETWEEN_LOOKS) return false;
        long used = Addon.processorNanos(stay.systemThread);
        boolean worked = used != usedLast;
        if (!started) usedAtTurn = used;
        started = true;
        lastLook = now;
        usedLast = used;
        if (used - usedAtTurn > (stay.interleaved ? INTERLEAVED_TURN_LIMIT : TURN_LIMIT)) stay.overdue = true;
        if (call == Stay.RUNNING || call != watchedCall) {
            watchedCall = call;
            usedAtCall = used;
            cold = stay.inFirstCall;
            looksAtWork = looksAtSleep = 0;
            return false;
        }
        return worked ? computesForLong(used) : sleepsForLong();
    }

    private boolean computesForLong(long used) {
        looksAtSleep = 0;
        if (used - usedAtCall < (cold ? COLD_CALL_LIMIT : CALL_LIMIT)) return false;
        if (!isWarmingUp(stay.thread.getStackTrace())) return ++looksAtWork >= LOOKS_AT_WORK;
        cold = true;
        usedAtCall = used;
        looksAtWork = 0;
        return false;
    }

    /** Java calls a thread runnable while it waits in native code, as it does for a socket. */
    private boolean sleepsForLong() {
        int wakefulness = Addon.wakefulness(stay.systemThread);
        looksAtSleep = wakefulness == Wakefulness.AWAKE ? 0 : looksAtSleep + 1;
        if (looksAtSleep == (wakefulness == Wakefulness.ASLEEP ? LOOKS_AT_IO : LOOKS_AT_UNCERTAIN_IO)) {
            StackTraceElement[] frames = stay.thread.getStackTrace();
            return frames.length > 0 && frames[0].isNativeMethod() && !isJvmsOwn(frames[0]) && !isWarmingUp(frames);
        }
        return looksAtSleep >= LOOKS_AT_SLEEP;
    }

    private static boolean isJvmsOwn(StackTraceElement frame) {
        String name = frame.getClassName();
        return name.startsWith("java.lang.") || name.startsWith("jdk.internal.") || name.startsWith("bbmc.runtime.");
    }

    private static boolean isWarmingUp(StackTraceElement[] frames) {
        for (StackTraceElement frame : frames) {
            String type = frame.getClassName(), method = frame.getMethodName();
            if (type.equals(Calls.class.getName())) break;
            if (method.equals("<clinit>")
                    || method.equals("loadClass")
                    || type.equals("java.lang.invoke.MethodHandleNatives")
                    || (type.equals(Invoker.class.getName()) && method.equals("link"))) return true;
        }
        return false;
    }
}
