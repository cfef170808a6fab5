package bbmc.runtime.objects;

import bbmc.runtime.protocol.Pressure;
import java.lang.ref.WeakReference;

/**
 * Tells when V8 should collect for Java's sake. A small wrapper can pin a large Java object, and V8 sees only the
 * wrapper.
 */
public final class HeapPressure {
    private static final Runtime RUNTIME = Runtime.getRuntime();
    private static final long MAX = RUNTIME.maxMemory();

    // Cleared by Java's next collection.
    private WeakReference<Object> sentinel = new WeakReference<>(new Object());
    private int countdown;
    private long lastUsed;
    // The least that was in use since each kind of collection was last asked for.
    private long minorFloor, majorFloor;

    /** Called for each new handle. */
    public int check() {
        boolean collected = sentinel.refersTo(null);
        return !collected && --countdown > 0 ? Pressure.NONE : measure(collected);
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
        int level = survivorsGrew || nearlyFull
                ? Pressure.MAJOR
                : used - minorFloor > MAX / 8 ? Pressure.MINOR : Pressure.NONE;
        if (collected || level != Pressure.NONE) sentinel = new WeakReference<>(new Object());
        if (level != Pressure.NONE) minorFloor = used;
        if (level == Pressure.MAJOR) majorFloor = used;
        return level;
    }
}
