package bbmc.runtime;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * The lock around the gate's own few fields. It has no queue: a virtual thread is pinned to its carrier while it is in
 * JavaScript, and must never wait its turn behind one that has no carrier left to run on.
 */
final class GateLock {
  private final AtomicBoolean taken = new AtomicBoolean();

  void lock() {
    for (int tries = 0; !taken.compareAndSet(false, true); tries++) {
      if (tries < 100)
        Thread.onSpinWait();
      else
        Thread.yield();
    }
  }

  void unlock() {
    taken.setRelease(false);
  }

  /** Sleeps without the lock until unparked or the time is up. Clears the interrupt flag, and gives what it was. */
  boolean pause(long nanos, Runnable first) {
    unlock();
    try {
      if (first != null)
        first.run();
      LockSupport.parkNanos(this, nanos);
      return Thread.interrupted();
    } finally {
      lock();
    }
  }
}
