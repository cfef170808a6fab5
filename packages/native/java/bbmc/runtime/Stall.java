package bbmc.runtime;

/** Notices that the thread which another waits for has stayed blocked, with no timeout, in one call. */
final class Stall {
  private final long limitNanos = Long.getLong("bbmc.deadlockMillis", 5000) * 1_000_000;
  private Gate.Entry entry;
  private long call, since;

  /** True each time that the limit has passed. */
  boolean persists(Gate.Entry top, long topCall) {
    Thread.State state = top.thread.getState();
    long now = System.nanoTime();
    boolean same = top == entry && topCall == call && (state == Thread.State.WAITING || state == Thread.State.BLOCKED);
    if (same && now - since < limitNanos)
      return false;
    entry = top;
    call = topCall;
    since = now;
    return same;
  }

  static String describeCovered(Thread blocked) {
    return String.format(
        "Deadlock: thread \"%s\" is blocked in a Java call made from a JavaScript callback, and thread "
            + "\"%s\", which was in JavaScript first, cannot go on until that callback returns. Do not wait for other "
            + "JavaScript inside a callback: use callAsync, or await a future.%s",
        blocked.getName(), Thread.currentThread().getName(), where(blocked));
  }

  static String describeLockedOut(Thread owner) {
    return String.format("Deadlock: thread \"%s\" called a JavaScript callback that only thread \"%s\" was meant to "
                             + "call, and that thread is blocked in Java.%s",
                         Thread.currentThread().getName(), owner.getName(), where(owner));
  }

  private static String where(Thread thread) {
    StringBuilder text = new StringBuilder(String.format("%n\"%s\" is", thread.getName()));
    StackTraceElement[] frames = thread.getStackTrace();
    for (int i = 0; i < Math.min(frames.length, 8); i++) text.append(String.format("%n    at %s", frames[i]));
    return text.toString();
  }
}
