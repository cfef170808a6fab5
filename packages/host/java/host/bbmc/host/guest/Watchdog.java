package bbmc.host.guest;

import bbmc.runtime.hosting.Supervision;
import bbmc.runtime.hosting.Supervision.Activity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Stops JavaScript that has run for too long without returning.
 *
 * <p>It samples what each Worker is doing, and counts the samples that find JavaScript or a Java call that has only
 * just begun. So a plugin that waits in Java, waits for another plugin, or is paused in a debugger is charged nothing.
 */
public final class Watchdog {
    private static final long SAMPLE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    /** A Java call is short, and counts as part of the JavaScript that made it, for this long. */
    private static final long SHORT_CALL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    /** A loop of waits runs hardly any JavaScript, but Paper ends a server whose thread has been kept for 60 s. */
    private static final long LEAST_HELD_NANOS = TimeUnit.SECONDS.toNanos(50);

    private static final int HELD_FACTOR = 5;
    /** Loading runs cold code, and often reads data, so it gets this many times the limit. */
    private static final int LOADING_FACTOR = 3;

    private final Pump pump;
    private final long limitNanos;
    private final long mostUnansweredNanos;
    private final Map<Guest, Long> lastCalls = new WeakHashMap<>();

    /** A Worker that is in JavaScript, and the last Java call that it had begun when that was seen. */
    private record Busy(Guest guest, long lastCall) {}

    /** A limit of 0 leaves only the sampling of each Worker's load. */
    public Watchdog(Pump pump, long limitMillis, boolean debugging) {
        this.pump = pump;
        limitNanos = TimeUnit.MILLISECONDS.toNanos(limitMillis);
        // Stepping through code is a series of pauses, and must not add up.
        mostUnansweredNanos = debugging ? SAMPLE_NANOS : limitNanos / 4;
    }

    public void start() {
        Thread thread = new Thread(this::watch, "bbmc watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch() {
        for (long before = System.nanoTime(); ; ) {
            LockSupport.parkNanos(SAMPLE_NANOS);
            long now = System.nanoTime(), nanos = now - before;
            before = now;
            List<Busy> busy = new ArrayList<>();
            for (Guest guest : pump.adopted()) {
                Supervision supervision = guest.realm.supervision;
                long lastCall = supervision.lastCall();
                boolean running = supervision.sample(lastCalls.getOrDefault(guest, lastCall)) != Activity.NONE;
                lastCalls.put(guest, lastCall);
                guest.load.sample(nanos, running);
                if (supervision.wasForced()) giveUp(guest);
                else if (running && limitNanos > 0) busy.add(new Busy(guest, lastCall));
            }
            if (!busy.isEmpty()) LockSupport.parkNanos(SHORT_CALL_NANOS);
            for (Busy seen : busy) charge(seen, nanos);
        }
    }

    private void charge(Busy seen, long nanos) {
        Guest guest = seen.guest();
        Supervision supervision = guest.realm.supervision;
        Activity activity = supervision.sample(seen.lastCall());
        if (activity == Activity.NONE) return;
        int factor = guest.loading ? LOADING_FACTOR : 1;
        supervision.limit(factor * limitNanos, factor * Math.max(HELD_FACTOR * limitNanos, LEAST_HELD_NANOS));
        supervision.charge(activity, nanos, mostUnansweredNanos);
    }

    /** The Worker could not stop itself, as when it has no stack left. */
    private static void giveUp(Guest guest) {
        if (!guest.hasReached(Guest.Phase.BROKEN))
            guest.log("SEVERE", "It ran for too long without returning, and was stopped.");
        guest.reach(Guest.Phase.BROKEN);
    }
}
