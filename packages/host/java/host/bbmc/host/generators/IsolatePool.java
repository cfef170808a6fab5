package bbmc.host.generators;

import bbmc.host.guest.TimeLimit;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * The isolates of one generator module. A thread holds one for the length of a call, so their number follows how many
 * calls are made at once, and not how many threads there have been.
 *
 * <p>There is one permit for each seat that is free, so a thread that has got a permit finds a seat.
 */
final class IsolatePool {
    private static final int IDLE_ROUNDS = 60;

    private final Source source;
    /** The first stays for good. */
    private final List<Seat> seats = new CopyOnWriteArrayList<>();

    private final Semaphore free = new Semaphore(1, true);
    /** A thread goes back to the isolate that is in its processor's caches. */
    private final ThreadLocal<WeakReference<Seat>> last = ThreadLocal.withInitial(() -> new WeakReference<>(null));

    private final AtomicBoolean growing = new AtomicBoolean();
    private volatile int most;
    private volatile boolean closed;

    IsolatePool(Source source, Isolate first, int most) {
        this.source = source;
        this.most = most;
        seats.add(new Seat(source, first));
    }

    int size() {
        return (int) seats.stream().filter(seat -> !seat.isEmpty()).count();
    }

    /** The seat that this thread holds further down its stack, or null. */
    Seat held() {
        Seat seat = last.get().get();
        return seat != null && seat.holder.get() == Thread.currentThread() ? seat : null;
    }

    /** For a call that must not hold a seat. It takes turns with whoever holds this one. */
    Seat first() {
        return seats.get(0);
    }

    /** If all are held, this starts one more isolate, and takes whichever is free first. */
    Seat take() {
        if (free.hasQueuedThreads() || !free.tryAcquire()) {
            grow();
            free.acquireUninterruptibly();
        }
        Seat usual = last.get().get();
        if (usual != null && claim(usual)) return usual;
        while (true) {
            for (Seat seat : seats) {
                if (!claim(seat)) continue;
                last.set(new WeakReference<>(seat));
                return seat;
            }
            Thread.onSpinWait();
        }
    }

    void give(Seat seat) {
        seat.idleRounds = 0;
        release(seat);
    }

    /** One round, which ends the isolates that have long been idle. The last stays while it {@code isNeeded}. */
    void shrink(BooleanSupplier isNeeded) {
        for (Seat seat : seats) {
            if (free.hasQueuedThreads() || !free.tryAcquire()) return;
            if (!claim(seat)) {
                free.release();
            } else if (seat.isEmpty() || ++seat.idleRounds < IDLE_ROUNDS) {
                release(seat);
            } else if (seat != first()) {
                // It stays claimed, so a thread that remembers it cannot have it.
                seats.remove(seat);
                seat.clear(true);
            } else {
                if (!isNeeded.getAsBoolean()) seat.clear(false);
                give(seat);
            }
        }
    }

    void close() {
        closed = true;
        TimeLimit.THREADS.execute(() -> seats.forEach(seat -> seat.clear(true)));
    }

    private static boolean claim(Seat seat) {
        return seat.holder.compareAndSet(null, Thread.currentThread());
    }

    private void release(Seat seat) {
        seat.holder.set(null);
        free.release();
    }

    private void grow() {
        if (closed || seats.size() >= most || !growing.compareAndSet(false, true)) return;
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        TimeLimit.THREADS.execute(() -> {
            Thread.currentThread().setContextClassLoader(loader);
            try {
                if (seats.size() < most) add(Isolate.start(source));
            } finally {
                growing.set(false);
            }
        });
    }

    private void add(Isolate isolate) {
        if (isolate == null) {
            most = seats.size();
            source.plugin()
                    .logger()
                    .warning("Its generator could not start one more isolate, and goes on with " + most + ".");
            return;
        }
        Seat seat = new Seat(source, isolate);
        seats.add(seat);
        free.release();
        if (closed) seat.clear(true);
    }
}
