package bbmc.runtime.threads;

import java.util.function.Supplier;

/**
 * Keeps callbacks that are long and come without end, such as a world generator's, from holding up a realm's others.
 *
 * <p>They are last in line, so any other waits only for the one that is running. Others tend to come in bursts, as the
 * events of a tick do, so the turn is then kept free between two of them. Once others have gone first for a tick's
 * length, one callback of the background gets its place. Except for {@link #run}, this is guarded by the gate's lock.
 */
public final class Background {
    private static final long GAP = 1_000_000, LIMIT = 50_000_000;

    private final ThreadLocal<Boolean> marked = ThreadLocal.withInitial(() -> false);
    private final Line line;
    // A thread that has to see this has set it itself. Without it, a realm pays one read for all of this class.
    private boolean used;
    private boolean yielding;
    private long yieldingSince, keptUntil;

    Background(Line line) {
        this.line = line;
    }

    /** Runs code whose callbacks are in the background, unless this is the event loop's thread. */
    public <T> T run(Supplier<T> code) {
        if (marked.get()) return code.get();
        if (!used) used = true;
        marked.set(true);
        try {
            return code.get();
        } finally {
            marked.set(false);
        }
    }

    boolean includesThisThread() {
        return used && marked.get();
    }

    /** For how much longer this stay must leave the turn free. */
    long delayOf(Stay stay) {
        return yielding && stay.background && !stay.promoted ? Math.max(keptUntil - System.nanoTime(), 0) : 0;
    }

    /** Whether a stay that finds the turn free must join the line all the same. */
    boolean holdsBack(Stay stay) {
        return stay.background && (line.hasForeground() || delayOf(stay) > 0);
    }

    void onTurn(Stay stay, boolean hasWaited) {
        if (!used || stay.resident) return;
        if (stay.background) {
            yielding = stay.promoted = false;
        } else if (!yielding) {
            yielding = hasWaited || line.hasBackground();
            if (yielding) yieldingSince = keptUntil = System.nanoTime();
        } else if (System.nanoTime() - yieldingSince > LIMIT) {
            yielding = false;
            line.promote();
        }
    }

    void onExit(Stay stay) {
        if (yielding && !stay.resident) keptUntil = System.nanoTime() + GAP;
    }
}
