package bbmc.runtime;

import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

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
  private static final long FIRST_POLL = 50_000, LAST_POLL = 1_000_000, SLOW_POLL = 50_000_000;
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

  private final GateLock lock = new GateLock();
  // The threads that wait to come in. The first watches for a chance, and the others only now and then.
  private final ArrayDeque<Thread> line = new ArrayDeque<>();
  private final Runnable wakeResident;
  private Entry top;
  // Only the holder writes its own name here and takes it away again, so a plain read tells it the truth.
  private Thread holder;
  private volatile int waiters;
  private volatile boolean closed;
  // A thread that waits for the realm to be empty goes first, or steady traffic would starve the event loop.
  private Thread waitingAlone;
  // The first in line keeps losing to threads that come straight back, so those have to join the line.
  private boolean starving;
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
      boolean mayPass = !closed && !(starving && top == null) && admits();
      if (!mayPass && !awaitAdmission())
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
    boolean interrupted = false;
    try {
      long start = System.nanoTime();
      while (top != null) {
        long left = timeoutNanos - (System.nanoTime() - start);
        if (left <= 0)
          return false;
        waitingAlone = Thread.currentThread();
        interrupted |= lock.pause(Math.min(left, SLOW_POLL), null);
      }
      push(true);
      return true;
    } finally {
      waitingAlone = null;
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
      wakeNext();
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
      wakeNext();
      long start = System.nanoTime(), lastEntry = start, seen = entries;
      for (long now = start; now - start < LINGER_LIMIT && now - lastEntry < LINGER_QUIET; now = System.nanoTime()) {
        interrupted |= lock.pause(LINGER_QUIET, null);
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
      line.forEach(LockSupport::unpark);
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
      return waitingAlone == null;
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
    line.add(Thread.currentThread());
    waiters++;
    try {
      for (long poll = FIRST_POLL; !closed; poll = Math.min(poll * 2, LAST_POLL)) {
        boolean first = line.peek() == Thread.currentThread();
        interrupted |= lock.pause(first ? poll : SLOW_POLL, first && top != null && top.resident ? wakeResident : null);
        first = line.peek() == Thread.currentThread();
        starving |= first && poll == LAST_POLL;
        if (!closed && admits())
          return true;
        if (top != null && top.get() == RUNNING && stall.persists(top, top.calls)) {
          throw new DeadlockException(Stall.describeLockedOut(top.thread));
        }
      }
      return false;
    } finally {
      starving &= line.peek() != Thread.currentThread();
      line.remove(Thread.currentThread());
      waiters--;
      // The next in line takes over the watch.
      if (!line.isEmpty())
        LockSupport.unpark(line.peek());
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
        interrupted |= lock.pause(SLOW_POLL, null);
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

  /** Wakes the one thread whose turn it now is. */
  private void wakeNext() {
    Thread next = top != null && top.returning ? top.thread
        : top == null && waitingAlone != null  ? waitingAlone
                                               : line.peek();
    if (next != null)
      LockSupport.unpark(next);
  }
}
