package bbmc.host.generators;

import bbmc.runtime.ScriptStoppedException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;

/** A place in an {@link IsolatePool}, which one thread holds at a time. It outlasts the isolate that is in it. */
final class Seat {
    final AtomicReference<Thread> holder = new AtomicReference<>();
    /** For how many of the pool's rounds nobody has held it. Guarded by holding it. */
    int idleRounds;

    private final Source source;
    private final ReentrantLock changing = new ReentrantLock();
    private volatile Isolate isolate;
    private boolean closed;

    Seat(Source source, Isolate isolate) {
        this.source = source;
        this.isolate = isolate;
    }

    boolean isEmpty() {
        return isolate == null;
    }

    /** An isolate that can be called. If there is none, this waits for a new one. */
    Isolate isolate() {
        Isolate known = isolate;
        if (known != null && !known.isSpent()) return known;
        changing.lock();
        try {
            if (closed) throw new ScriptStoppedException("The plugin of this generator has stopped.");
            if (isolate != known && isolate != null) return isolate;
            // The old one ends last, because a plugin's files go with the last of its Workers.
            Isolate fresh = Isolate.start(source);
            if (fresh == null) throw new ScriptStoppedException("The generator module could not be loaded again.");
            if (known != null) known.end();
            return isolate = fresh;
        } finally {
            changing.unlock();
        }
    }

    /** Ends its isolate. Unless that is for good, the next call starts another. */
    void clear(boolean forGood) {
        changing.lock();
        try {
            closed |= forGood;
            if (isolate != null) isolate.end();
            isolate = null;
        } finally {
            changing.unlock();
        }
    }
}
