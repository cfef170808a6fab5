package bbmc.runtime.threads;

import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The threads that wait for a realm's turn, in order. Guarded by the gate's lock, except for {@link #isEmpty}. */
final class Line {
    // A thread that is back from a call may hold locks and a carrier, so it goes ahead of new ones, but not for ever.
    private static final int RETURNS_FOR_EACH_ARRIVAL = 3;

    private final ArrayDeque<Stay> urgent = new ArrayDeque<>(),
            returning = new ArrayDeque<>(),
            arriving = new ArrayDeque<>(),
            background = new ArrayDeque<>();
    private final GateLock lock;
    private int returnsInARow;
    private volatile int size;

    Line(GateLock lock) {
        this.lock = lock;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int size() {
        return size;
    }

    boolean hasUrgent() {
        return !urgent.isEmpty();
    }

    boolean hasBackground() {
        return !background.isEmpty();
    }

    boolean hasForeground() {
        return size > background.size();
    }

    /** The event loop's thread goes first, unless it has just given way and would only take the turn back. */
    void add(Stay stay) {
        boolean gaveWay = stay.overdue || Polling.isPolling(stay);
        if (stay.background && stay.depth > 0 && !gaveWay) background.addFirst(stay);
        else if (stay.background) background.add(stay);
        else (!stay.isVisitor() && !gaveWay ? urgent : stay.depth > 0 && !gaveWay ? returning : arriving).add(stay);
        size++;
    }

    /** The first of the background takes its place among the others. */
    void promote() {
        Stay stay = background.poll();
        if (stay == null) return;
        stay.promoted = true;
        stay.signalled = false;
        arriving.add(stay);
    }

    void remove(Stay stay) {
        size--;
        if (urgent.remove(stay) || (stay.background && background.remove(stay))) return;
        if (returning.remove(stay)) {
            returnsInARow++;
        } else {
            arriving.remove(stay);
            returnsInARow = 0;
        }
    }

    Stay first() {
        if (hasUrgent()) return urgent.peek();
        boolean returns = !returning.isEmpty() && (arriving.isEmpty() || returnsInARow < RETURNS_FOR_EACH_ARRIVAL);
        return (returns ? returning : arriving.isEmpty() ? background : arriving).peek();
    }

    void wakeFirst() {
        Stay first = isEmpty() ? null : first();
        if (first == null || first.signalled) return;
        first.signalled = true;
        lock.wakeAfterwards(first.thread);
    }

    void wakeAll() {
        for (ArrayDeque<Stay> queue : List.of(urgent, returning, arriving, background)) {
            for (Stay stay : queue) LockSupport.unpark(stay.thread);
        }
    }
}
