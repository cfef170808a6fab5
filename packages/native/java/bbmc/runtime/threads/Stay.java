package bbmc.runtime.threads;

import java.util.concurrent.atomic.AtomicLong;

/**
 * One thread's time in a realm, from its outermost entry until that returns. Its value is RUNNING, OUT, or the number
 * of the Java call that it is in while it still has the turn. Whoever changes such a number decides who goes on.
 */
@SuppressWarnings("serial")
public final class Stay extends AtomicLong {
    static final long RUNNING = 0, OUT = -1;
    /** The id of the event loop's thread. Any other thread is a visitor. */
    static final int LOOP = 0;

    public final Thread thread = Thread.currentThread();
    public final int id;
    /** Its thread keeps the turn even while it has nothing to run, and has to be woken to let others in. */
    public final boolean resident;
    /** The system's number for the thread, or for its carrier. */
    long systemThread;
    /** How much JavaScript is on the thread's stack, in entries. */
    public int depth;

    long calls;
    /** How many calls in a row have asked what was asked before, and got the same answer. */
    public int repeats;
    /** Its Java call is the first that has been made of that member. */
    public boolean inFirstCall;
    /** It has kept others waiting for too long, and gives way at its next call. */
    public volatile boolean overdue;
    /** It has been overdue before, so there is no run to completion left to protect. */
    boolean interleaved;
    /** It has been seen to wait in Java since it was last asked. */
    public volatile boolean rested;
    /** What waiting threads have seen of it during this turn. Guarded by the gate's lock. */
    Patience patience;
    /** A thread has woken it from its wait for the turn, and it has yet to look. Guarded by the gate's lock. */
    boolean signalled;
    /** See {@link Background}. It is promoted when it has let others go first for long enough. */
    boolean background, promoted;

    Stay(int id, boolean resident) {
        this.id = id;
        this.resident = resident;
    }

    public boolean isVisitor() {
        return id != LOOP;
    }
}
