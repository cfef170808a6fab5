package bbmc.runtime;

import java.lang.ref.WeakReference;

/**
 * Tells when V8 should collect for Java's sake. A small wrapper can pin a large Java object, and V8 sees only the
 * wrapper.
 */
final class HeapPressure {
  static final int NONE = 0, MINOR = 1, MAJOR = 2;
  private static final Runtime RUNTIME = Runtime.getRuntime();
  private static final long MAX = RUNTIME.maxMemory();

  // Cleared by Java's next collection.
  private WeakReference<Object> sentinel = new WeakReference<>(new Object());
  private int countdown;
  private long lastUsed;
  // The least that was in use since each kind of collection was last asked for.
  private long minorFloor, majorFloor;

  /** Called for each new handle. */
  int check() {
    boolean collected = sentinel.refersTo(null);
    return !collected && --countdown > 0 ? NONE : measure(collected);
  }

  private int measure(boolean sentinelCleared) {
    long used = RUNTIME.totalMemory() - RUNTIME.freeMemory();
    // A young collection with too many survivors may promote the sentinel instead of clearing it.
    boolean collected = sentinelCleared || used < lastUsed;
    countdown = Math.abs(used - lastUsed) > MAX / 256 ? 1 : 32;
    lastUsed = used;
    minorFloor = Math.min(minorFloor, used);
    majorFloor = Math.min(majorFloor, used);
    // What survives Java's collector may be pinned by old wrappers, which only a full collection finds.
    boolean survivorsGrew = collected && (used - majorFloor > (MAX - majorFloor) / 4 || used > MAX / 4 * 3);
    boolean nearlyFull = used > MAX / 8 * 7 && used - minorFloor > MAX / 64;
    int level = survivorsGrew || nearlyFull ? MAJOR : used - minorFloor > MAX / 8 ? MINOR : NONE;
    if (collected || level != NONE)
      sentinel = new WeakReference<>(new Object());
    if (level != NONE)
      minorFloor = used;
    if (level == MAJOR)
      majorFloor = used;
    return level;
  }
}
