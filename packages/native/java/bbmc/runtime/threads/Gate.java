package bbmc.runtime.threads;

import bbmc.runtime.Realm;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides which thread has the turn to run a realm's JavaScript. Only that thread may touch the frame and the realm's
 * tables. It keeps the turn through a Java call, unless a waiting thread takes it meanwhile, which {@link Patience}
 * decides. It then waits in line when its own call ends. Threads come and go in any order.
 */
public final class Gate {
    public static final long FOR_EVER = Long.MAX_VALUE;
    // Leaving for a Java call signals nobody, to keep calls cheap, so the first in line looks again at intervals.
    private static final long SPIN = 30_000, FIRST_POLL = 30_000, LAST_POLL = 1_000_000;
    // The others look now and then, because the first may be a virtual thread that has no carrier to run on.
    private static final long SLOW_POLL = 50_000_000, SLOW_POLL_FOR_EACH = 100_000;
    private static final long LINGER_QUIET = 200_000, LINGER_LIMIT = 4_000_000;

    private final Realm realm;
    private final GateLock lock = new GateLock();
    private final Line line = new Line(lock);
    public final Background background = new Background(line);
    /** The threads that have lost the turn in the middle of a call. */
    private final Map<Thread, Stay> out = new IdentityHashMap<>();

    private Stay turn;
    /** The stay of the event loop's thread, from when it asks for the turn. There is one at a time. */
    private Stay loop;
    // Only the holder writes its own name here and takes it away again, so a plain read tells it the truth.
    private Thread holder;
    private volatile boolean closed;
    private boolean ended;
    // The first in line keeps losing to threads that come straight back, so those have to join the line.
    private boolean starving;
    private int lastId;
    /** How many of those that are out are visitors and no daemons. */
    private int awaited;

    public Gate(Realm realm) {
        this.realm = realm;
    }

    /** Whether this thread has the turn, and V8's lock with it. */
    public boolean isHeld() {
        return holder == Thread.currentThread();
    }

    /** The stay that has the turn. Another thread than its own may get one that has just lost it. */
    public Stay turn() {
        return turn;
    }

    public boolean isClosed() {
        return closed;
    }

    public boolean hasWaiters() {
        return !line.isEmpty();
    }

    /** For the thread that has the turn. */
    public boolean hasAwaitedVisitors() {
        return awaited > 0;
    }

    /** This thread's stay, if the realm's JavaScript is on its stack or it is the resident. */
    public Stay own() {
        Stay likely = turn;
        if (likely != null && likely.thread == Thread.currentThread()) return likely;
        lock.lock();
        try {
            return out.get(Thread.currentThread());
        } finally {
            lock.unlock();
        }
    }

    public List<Stay> inside() {
        lock.lock();
        try {
            List<Stay> all = new ArrayList<>(out.values());
            if (turn != null) all.add(turn);
            return all;
        } finally {
            lock.unlock();
        }
    }

    /**
     * Waits for the turn, to run a callback. The thread may be in a call of the realm's. Gives null once it is closed.
     */
    public Stay enter(boolean onLoop) {
        Stay own = turn;
        if (own == null || own.thread != Thread.currentThread()) {
            lock.lock();
            try {
                own = out.isEmpty() ? null : out.get(Thread.currentThread());
                if (own == null)
                    return closed
                            ? null
                            : arrive(new Stay(onLoop && loop == null ? Stay.LOOP : nextId(), false), FOR_EVER);
            } finally {
                lock.unlock();
            }
        }
        return !closed && comeBack(own) ? own : null;
    }

    /** Waits for the turn, to run the event loop. Gives null if the time is up, or if another thread is running it. */
    public Stay enterAsResident(long timeoutNanos) {
        lock.lock();
        try {
            return loop == null ? arrive(new Stay(Stay.LOOP, true), timeoutNanos) : null;
        } finally {
            lock.unlock();
        }
    }

    /** The holder's stay ends. It has given up V8's lock. */
    public void exit() {
        lock.lock();
        try {
            if (turn == loop) loop = null;
            background.onExit(turn);
            holder = null;
            turn = null;
            line.wakeFirst();
        } finally {
            lock.unlock();
        }
    }

    /** The holder goes into Java, having given up V8's lock. */
    public void leave(Stay stay) {
        holder = null;
        stay.setRelease(++stay.calls);
    }

    /** Having left, it hands the turn to whoever waits. */
    public void giveWay(Stay stay) {
        lock.lock();
        try {
            if (putOut(stay, stay.calls)) line.wakeFirst();
        } finally {
            lock.unlock();
        }
    }

    /** It is back from Java, and waits for the turn if it has lost it. Gives false if the realm has ended meanwhile. */
    public boolean comeBack(Stay stay) {
        if (stay.compareAndSet(stay.calls, Stay.RUNNING) || stay.get() == Stay.RUNNING) {
            holder = stay.thread;
            return true;
        }
        lock.lock();
        try {
            return awaitTurn(stay, FOR_EVER);
        } finally {
            lock.unlock();
        }
    }

    /** Between two tasks, the resident stays out for as long as others want in, up to a limit. */
    public void linger() {
        Stay stay = own();
        giveWay(stay);
        lock.lock();
        boolean interrupted = false;
        try {
            stay.overdue = stay.interleaved = false;
            long start = System.nanoTime(), lastBusy = start;
            int seen = lastId;
            for (long now = start;
                    now - start < LINGER_LIMIT && now - lastBusy < LINGER_QUIET;
                    now = System.nanoTime()) {
                interrupted |= lock.pause(LINGER_QUIET, null);
                if (lastId != seen || hasWaiters()) lastBusy = System.nanoTime();
                seen = lastId;
            }
        } finally {
            lock.unlock();
            GateLock.restore(interrupted);
        }
    }

    /** Refuses every new callback. Those that are under way go on. */
    public void close() {
        lock.lock();
        try {
            closed = true;
            line.wakeAll();
        } finally {
            lock.unlock();
        }
    }

    /** Nobody gets the turn again. Gives whether any thread is still in a call. */
    public boolean end() {
        lock.lock();
        try {
            closed = ended = true;
            line.wakeAll();
            return !out.isEmpty();
        } finally {
            lock.unlock();
        }
    }

    private int nextId() {
        return lastId = lastId % Integer.MAX_VALUE + 1;
    }

    private Stay arrive(Stay stay, long timeoutNanos) {
        if (!stay.isVisitor()) loop = stay;
        else stay.background = background.includesThisThread();
        try {
            if (turn == null && (!stay.isVisitor() || !(starving || line.hasUrgent() || background.holdsBack(stay))))
                take(stay, false);
            else awaitTurn(stay, timeoutNanos);
            return turn == stay ? stay : null;
        } finally {
            if (turn != stay && loop == stay) loop = null;
        }
    }

    private void take(Stay stay, boolean hasWaited) {
        if (stay.get() == Stay.OUT) {
            out.remove(stay.thread);
            awaited -= isAwaited(stay) ? 1 : 0;
            stay.interleaved |= stay.overdue;
            stay.overdue = false;
            stay.patience = null;
            stay.set(Stay.RUNNING);
        } else {
            stay.systemThread = realm.carriers.systemThread();
        }
        turn = stay;
        holder = stay.thread;
        background.onTurn(stay, hasWaited);
        realm.hosting.onTurn(stay);
    }

    /** Takes the turn from a stay, if that is still in this call. */
    private boolean putOut(Stay stay, long call) {
        if (!stay.compareAndSet(call, Stay.OUT)) return false;
        out.put(stay.thread, stay);
        awaited += isAwaited(stay) ? 1 : 0;
        turn = null;
        return true;
    }

    private static boolean isAwaited(Stay stay) {
        return stay.isVisitor() && !stay.thread.isDaemon();
    }

    private boolean awaitTurn(Stay stay, long timeoutNanos) {
        long start = System.nanoTime(), poll = FIRST_POLL;
        boolean interrupted = false, paused = false, overslept = false, spun = false;
        line.add(stay);
        try {
            while (!ended && (!closed || stay.depth > 0 || stay.resident)) {
                stay.signalled = false;
                boolean watches = line.first() == stay || (overslept && !line.hasUrgent());
                if (watches && turn != null) watch(turn, stay);
                if (watches && turn == null && !ended && (line.first() == stay || !line.hasUrgent())) {
                    long delay = background.delayOf(stay);
                    if (delay == 0) {
                        take(stay, true);
                        return true;
                    }
                    // It wakes by itself, so the callbacks of a burst need not each wake it.
                    stay.signalled = paused = true;
                    interrupted |= lock.pause(delay, null);
                    overslept = false;
                    continue;
                }
                if (System.nanoTime() - start > timeoutNanos) return false;
                boolean first = line.first() == stay;
                // A signal may have come while it watched, without the lock.
                if (first && (turn == null || !watches)) continue;
                if (first && poll == FIRST_POLL && !spun) {
                    spun = true;
                    spinWhileTaken();
                    continue;
                }
                starving |= first && poll == LAST_POLL;
                long nanos = first ? poll : SLOW_POLL + line.size() * SLOW_POLL_FOR_EACH, before = System.nanoTime();
                interrupted |= lock.pause(nanos, first && turn.resident ? realm.hosting.wakeResident : null);
                paused = true;
                overslept = !first && System.nanoTime() - before >= nanos;
                poll = first ? Math.min(poll * 2, LAST_POLL) : FIRST_POLL;
            }
            return false;
        } finally {
            starving = false;
            line.remove(stay);
            // The next in line takes over the watch.
            line.wakeFirst();
            if (paused) GateLock.restore(interrupted);
        }
    }

    /** Most turns are over sooner than a thread can be put to sleep and woken. */
    private void spinWhileTaken() {
        Stay other = turn;
        lock.unlock();
        for (long start = System.nanoTime(); turn == other && System.nanoTime() - start < SPIN; ) Thread.onSpinWait();
        lock.lock();
    }

    /** Puts the other stay out if it should give way. The lock is given up meanwhile, since looking can take long. */
    private void watch(Stay other, Stay waiter) {
        if (other.patience == null) other.patience = new Patience(other);
        Patience patience = other.patience;
        long call = other.get();
        boolean spent;
        lock.unlock();
        try {
            spent = patience.isSpent(call);
            if (call == Stay.RUNNING && waiter.depth == 0 && waiter.isVisitor()) patience.refuseIfLockedOut();
        } finally {
            lock.lock();
        }
        if (spent && putOut(other, call) && !other.overdue) other.rested = true;
    }
}
