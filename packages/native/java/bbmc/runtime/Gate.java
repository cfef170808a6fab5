package bbmc.runtime;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Decides which thread may run a realm's JavaScript. Node keeps stacks of its own for each environment, so threads
 * must finish in the reverse of the order in which they came in. One that comes in while another is away in Java
 * covers it, and the covered one cannot go on until it is on top again.
 */
final class Gate {
  private static final long RUNNING = 0, COVERED = -1;
  // How long the top thread must have sat in one Java call before another may cover it, so that callbacks normally
  // run to completion. A thread that Java calls runnable may be in native I/O, or only descheduled.
  private static final long WAITING_GRACE = 100_000, RUNNABLE_GRACE = 10_000_000;
  private static final long FIRST_POLL = 50_000, LAST_POLL = 1_000_000;
  private static final long LINGER_QUIET = 200_000, LINGER_LIMIT = 4_000_000;

  /** One thread's stay. Its value is RUNNING, COVERED, or the number of the Java call that it is away in. */
  @SuppressWarnings("serial")
  static final class Entry extends AtomicLong {
    final Thread thread = Thread.currentThread();
    private final Entry below;
    // Its thread keeps the realm even while it has nothing to run, and has to be woken to let others in.
    private final boolean resident;
    private long calls, coveredCall, watchedCall, watchedSince;
    private boolean open, returning, reported;
    private String deadlock;

    private Entry(Entry below, boolean resident) {
      this.below = below;
      this.resident = resident;
    }
  }

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final Runnable wakeResident;
  private Entry top;
  // Only the holder writes its own name here and takes it away again, so a plain read tells it the truth.
  private Thread holder;
  private volatile int waiters;
  private volatile boolean closed;
  // Threads that wait for the realm to be empty go first, or steady traffic would starve the event loop.
  private int waitingAlone;
  private long entries;

  Gate(Runnable wakeResident) {
    this.wakeResident = wakeResident;
  }

  boolean isHeld() {
    return holder == Thread.currentThread();
  }

  boolean isClosed() {
    return closed;
  }

  boolean hasWaiters() {
    return waiters > 0;
  }

  /** Whether this thread is in the realm, if only further down its own stack. */
  boolean isInside() {
    lock.lock();
    try {
      return inside();
    } finally {
      lock.unlock();
    }
  }

  /** Waits for this thread's turn. Gives false if the realm has closed. */
  boolean enter() {
    lock.lock();
    try {
      if (closed || !(admits() || awaitAdmission()))
        return false;
      push(false);
      return true;
    } finally {
      lock.unlock();
    }
  }

  /** Enters as the resident once nobody else is inside, unless that takes longer than the timeout. */
  boolean enterAlone(long timeoutNanos) {
    lock.lock();
    waitingAlone++;
    boolean interrupted = false;
    try {
      long start = System.nanoTime();
      while (top != null) {
        long left = timeoutNanos - (System.nanoTime() - start);
        if (left <= 0)
          return false;
        interrupted |= pause(left);
      }
      push(true);
      return true;
    } finally {
      waitingAlone--;
      lock.unlock();
      if (interrupted)
        Thread.currentThread().interrupt();
    }
  }

  void exit() {
    lock.lock();
    try {
      holder = null;
      top = top.below;
      if (top != null)
        top.set(top.returning ? RUNNING : top.coveredCall);
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  /** The holder goes away into Java, having given up V8's lock. */
  Entry leave() {
    Entry entry = top;
    holder = null;
    entry.setRelease(++entry.calls);
    return entry;
  }

  /** It comes back. Gives the description of the deadlock that its call was interrupted to end, or null. */
  String comeBack(Entry entry) {
    if (!entry.compareAndSet(entry.calls, RUNNING))
      awaitTop(entry);
    holder = entry.thread;
    String deadlock = entry.deadlock;
    if (deadlock != null) {
      entry.deadlock = null;
      Thread.interrupted();
    }
    return deadlock;
  }

  /** Keeps the resident away while others want in, for a bounded time. */
  void linger(Entry entry) {
    lock.lock();
    boolean interrupted = false;
    try {
      entry.watchedCall = entry.calls;
      entry.open = true;
      changed.signalAll();
      long start = System.nanoTime(), lastEntry = start, seen = entries;
      for (long now = start; now - start < LINGER_LIMIT && now - lastEntry < LINGER_QUIET; now = System.nanoTime()) {
        // Not on the condition, which every exit signals.
        lock.unlock();
        LockSupport.parkNanos(LINGER_QUIET);
        interrupted |= Thread.interrupted();
        lock.lock();
        if (entries != seen || waiters > 0)
          lastEntry = System.nanoTime();
        seen = entries;
      }
    } finally {
      lock.unlock();
      if (interrupted)
        Thread.currentThread().interrupt();
    }
  }

  void close() {
    lock.lock();
    try {
      closed = true;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  private boolean inside() {
    for (Entry entry = top; entry != null; entry = entry.below) {
      if (entry.thread == Thread.currentThread())
        return true;
    }
    return false;
  }

  private void push(boolean resident) {
    top = new Entry(top, resident);
    holder = top.thread;
    entries++;
  }

  /** Whether this thread may come in now. If it may, the top entry is covered. */
  private boolean admits() {
    if (top == null)
      return waitingAlone == 0;
    long call = top.get();
    if (call == RUNNING || (top.thread != Thread.currentThread() && !hasSettled(top, call)))
      return false;
    top.coveredCall = call;
    return top.compareAndSet(call, COVERED);
  }

  private static boolean hasSettled(Entry entry, long call) {
    if (entry.watchedCall != call) {
      entry.watchedCall = call;
      entry.watchedSince = System.nanoTime();
      entry.open = false;
    } else if (!entry.open) {
      long grace = entry.thread.getState() == Thread.State.RUNNABLE ? RUNNABLE_GRACE : WAITING_GRACE;
      entry.open = System.nanoTime() - entry.watchedSince > grace;
    }
    return entry.open;
  }

  // Leaving for a Java call signals nobody, to keep calls cheap, so a waiter looks again at intervals.
  private boolean awaitAdmission() {
    Stall stall = new Stall();
    boolean interrupted = false;
    waiters++;
    try {
      for (long poll = FIRST_POLL; !closed; poll = Math.min(poll * 2, LAST_POLL)) {
        if (top != null && top.resident)
          wakeResident.run();
        interrupted |= pause(poll);
        if (!closed && admits())
          return true;
        if (top != null && top.get() == RUNNING && stall.persists(top, top.calls)) {
          throw new DeadlockException(Stall.describeLockedOut(top.thread));
        }
      }
      return false;
    } finally {
      waiters--;
      if (interrupted)
        Thread.currentThread().interrupt();
    }
  }

  private void awaitTop(Entry entry) {
    Stall stall = new Stall();
    boolean interrupted = false;
    lock.lock();
    try {
      if (entry.compareAndSet(entry.calls, RUNNING))
        return;
      entry.returning = true;
      while (top != entry) {
        interrupted |= pause(50 * LAST_POLL);
        if (top != entry && stall.persists(top, top.calls))
          breakDeadlock(top);
      }
    } finally {
      entry.returning = false;
      lock.unlock();
      if (interrupted)
        Thread.currentThread().interrupt();
    }
  }

  private void breakDeadlock(Entry blocked) {
    String description = Stall.describeCovered(blocked.thread);
    if (blocked.deadlock == null && blocked.get() > 0) {
      blocked.deadlock = description;
      blocked.thread.interrupt();
    } else if (!blocked.reported) {
      // It ignored the interrupt, so nothing can be thrown at it.
      blocked.reported = true;
      System.err.println(description);
    }
  }

  /** Gives whether the thread was interrupted. Its flag is put back only when the whole wait is over. */
  private boolean pause(long nanos) {
    try {
      changed.awaitNanos(nanos);
      return false;
    } catch (InterruptedException interrupted) {
      return true;
    }
  }
}
