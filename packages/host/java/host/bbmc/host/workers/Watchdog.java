package bbmc.host.workers;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Stops JavaScript that has run for too long without returning.
 *
 * <p>It counts only time in which the JavaScript is seen to run, by sending V8 interrupts and noting their answers. A
 * plugin that waits in one long Java call, waits for another plugin, or is paused in a debugger answers none.
 */
public final class Watchdog {
  private static final long SAMPLE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long LEAST_GRACE_NANOS = TimeUnit.SECONDS.toNanos(5);
  /** Loading runs cold code, and often reads data, so it gets this many times the limit. */
  private static final int LOADING_FACTOR = 3;

  private final Pump pump;
  private final long limitNanos;
  private final long longestGapNanos;
  private final Map<Guest, Run> runs = new WeakHashMap<>();

  /** One outermost call into a Worker. */
  private static final class Run {
    int entry;
    int answers;
    long answeredAt;
    long nanos;
  }

  /** A limit of 0 leaves only the sampling of each Worker's load. */
  public Watchdog(Pump pump, long limitMillis, boolean debugging) {
    this.pump = pump;
    limitNanos = TimeUnit.MILLISECONDS.toNanos(limitMillis);
    // Stepping through code is a series of short pauses, and must not add up.
    longestGapNanos = debugging ? 5 * SAMPLE_NANOS : limitNanos / 4;
  }

  public void start() {
    Thread thread = new Thread(this::watch, "bbmc watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  private void watch() {
    for (long before = System.nanoTime();;) {
      LockSupport.parkNanos(SAMPLE_NANOS);
      long now = System.nanoTime();
      for (Guest guest : pump.guests) {
        int entry = guest.realm.entry();
        guest.load.sample(now - before, entry != 0);
        if (entry != 0 && limitNanos > 0)
          check(guest, entry, now);
      }
      before = now;
    }
  }

  private void check(Guest guest, int entry, long now) {
    Run run = runs.computeIfAbsent(guest, first -> new Run());
    int answers = guest.realm.answers();
    if (run.entry != entry) {
      run.entry = entry;
      run.nanos = 0;
      run.answeredAt = now;
    } else if (answers != run.answers) {
      if (now - run.answeredAt <= longestGapNanos)
        run.nanos += now - run.answeredAt;
      run.answeredAt = now;
    }
    run.answers = answers;
    long allowed = guest.loading ? LOADING_FACTOR * limitNanos : limitNanos;
    if (run.nanos < allowed + Math.max(limitNanos, LEAST_GRACE_NANOS)) {
      guest.realm.interrupt(entry, run.nanos >= allowed);
      return;
    }
    // The Worker could not stop itself, as when it has no stack left.
    if (!guest.hasReached(Guest.Phase.BROKEN))
      guest.log("SEVERE", "It ran for too long without returning, and was stopped.");
    guest.reach(Guest.Phase.BROKEN);
    guest.realm.terminate();
  }
}
