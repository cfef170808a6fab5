package bbmc.host.guest;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Runs the Workers' event loops on the server thread: as soon as one has work, and never so as to hold up a tick. */
public final class Pump {
    /** Paper empties its task queue before each tick, so after this much pumping the queue is left empty for a while. */
    private static final long BURST_NANOS = TimeUnit.MILLISECONDS.toNanos(4);

    private static final int WORK_PER_REST = 4;
    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(5);
    private static final long ALONE_POLL_NANOS = TimeUnit.MICROSECONDS.toNanos(200);
    private static final String COURIER = "bbmc pump";

    private final List<Guest> guests = new CopyOnWriteArrayList<>();
    /** The Workers that the server thread leaves alone. */
    private final List<Guest> aside = new CopyOnWriteArrayList<>();

    private final Queue<Runnable> chores = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean posted = new AtomicBoolean();
    private final ScheduledExecutorService courier = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, COURIER);
        thread.setDaemon(true);
        return thread;
    });
    private volatile Executor executor;
    /** Whether this thread is inside {@code executor.execute}, which may run the task there and then. */
    private final ThreadLocal<Boolean> posting = ThreadLocal.withInitial(() -> false);

    private volatile Thread waiting;
    private volatile boolean roaming;
    private long worked;
    private long lastEnd = System.nanoTime();

    /** Without an executor, the owner must call {@link #turn} every tick. */
    public void use(Executor executor) {
        this.executor = executor;
        posted.set(false);
        request();
    }

    /** For a server whose ticks move from thread to thread. */
    public void roam() {
        roaming = true;
    }

    /** Has the server thread run a task soon, with no plugin's JavaScript under it. */
    public void later(Runnable chore) {
        chores.add(chore);
        request();
    }

    public void adopt(Guest guest) {
        if (roaming) guest.realm.adoptRoaming(() -> wake(guest));
        else guest.realm.adopt(() -> wake(guest));
        guests.add(guest);
    }

    /** For a Worker that starts before there is a server thread. */
    public void adoptRoaming(Guest guest) {
        guest.realm.adoptRoaming(() -> wake(guest));
        guests.add(guest);
    }

    /** For a Worker whose event loop only {@link #aloneUntil} runs. */
    public void adoptAside(Guest guest) {
        guest.realm.adoptRoaming(() -> guest.wantsPump.set(true));
        aside.add(guest);
    }

    List<Guest> adopted() {
        return aside.isEmpty()
                ? guests
                : Stream.concat(guests.stream(), aside.stream()).toList();
    }

    /** Pumps one roaming Worker on this thread, and no other, until it has reached a phase. */
    public void aloneUntil(Guest guest, Guest.Phase phase) {
        while (!guest.hasReached(phase)) {
            if (guest.isDuePump()) pump(guest);
            else LockSupport.parkNanos(ALONE_POLL_NANOS);
        }
    }

    /** Ends a Worker, and waits until its sockets and files are closed. {@code terminate} has Node stop it. */
    public boolean dismiss(Guest guest, Runnable terminate, long timeoutMillis) {
        guests.remove(guest);
        aside.remove(guest);
        guest.realm.close();
        // Once released, a Worker that is not stopping would run its plugin on its own thread.
        terminate.run();
        guest.realm.release();
        return guest.awaitExit(timeoutMillis);
    }

    /** Keeps the server thread, and pumps until the condition holds or the time is up. */
    public boolean until(BooleanSupplier condition, long timeoutMillis) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
        Thread outer = waiting;
        waiting = Thread.currentThread();
        try {
            for (pumpAll(); !condition.getAsBoolean(); pumpAll()) {
                if (System.nanoTime() - deadline > 0) return false;
                LockSupport.parkNanos(RETRY_NANOS);
            }
            return true;
        } finally {
            waiting = outer;
        }
    }

    public void turn() {
        pumpAll();
        if (chores.isEmpty() || isNested()) return;
        for (int left = chores.size(); left > 0 && !chores.isEmpty(); left--)
            chores.remove().run();
    }

    private void pumpAll() {
        for (Guest guest : guests) {
            if (guest.isDuePump() && guest.isHome() && !guest.isCalling()) pump(guest);
        }
    }

    private static void pump(Guest guest) {
        guest.wantsPump.set(false);
        if (!guest.hasReached(Guest.Phase.BROKEN) && !guest.realm.pump()) guest.reach(Guest.Phase.BROKEN);
    }

    private void wake(Guest guest) {
        guest.wantsPump.set(true);
        request();
    }

    private void request() {
        LockSupport.unpark(waiting);
        if (executor != null && !posted.get() && posted.compareAndSet(false, true)) post();
    }

    private void post() {
        posting.set(true);
        try {
            executor.execute(this::runPosted);
        } catch (RejectedExecutionException stopping) {
            // From here on, only `until` pumps.
        } finally {
            posting.set(false);
        }
    }

    private void runPosted() {
        // Minecraft runs a task at once when it is given one on its own thread, and on any thread once it has stopped.
        if (posting.get()) {
            postFromCourier(Thread.currentThread().getName().equals(COURIER) ? RETRY_NANOS : 0);
            return;
        }
        long start = System.nanoTime();
        worked = Math.max(0, worked - (start - lastEnd) * WORK_PER_REST);
        try {
            turn();
        } finally {
            lastEnd = System.nanoTime();
            worked += lastEnd - start;
            long rest = worked >= BURST_NANOS ? worked / WORK_PER_REST : isNested() && isWanted() ? RETRY_NANOS : 0;
            if (rest > 0) {
                worked = 0;
                postFromCourier(rest);
            } else {
                posted.set(false);
                if (isWanted()) request();
            }
        }
    }

    /** A server also runs its tasks while it waits inside a call that a plugin made. */
    public boolean isNested() {
        return guests.stream().anyMatch(Guest::isCalling);
    }

    private boolean isWanted() {
        return !chores.isEmpty() || guests.stream().anyMatch(Guest::isDuePump);
    }

    private void postFromCourier(long delayNanos) {
        courier.schedule(this::post, delayNanos, TimeUnit.NANOSECONDS);
    }
}
