package bbmc.host.generators;

import bbmc.host.guest.Guest;
import bbmc.host.guest.Guest.Phase;
import bbmc.host.guest.TimeLimit;
import bbmc.host.plugins.GuestServices;
import bbmc.host.plugins.Preparation;
import bbmc.host.plugins.WorldCode;
import bbmc.runtime.Overseer;
import bbmc.runtime.ScriptStoppedException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.logging.Logger;

/**
 * One Worker that has loaded a generator module. Neither its start nor its end needs the server thread, which may be
 * waiting for a chunk. Its event loop turns only while the module loads.
 */
final class Isolate implements Overseer {
    /** The server thread may be the one that waits, and Paper ends a server whose thread is kept for 60 s. */
    private static final TimeLimit LOADING = new TimeLimit(30_000, false);

    private static final long LAST_CALL_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    /** A server that makes a world for each game must not fill the heap with generators. */
    private static final int MOST_KEPT = 64;

    private final GuestServices guests;
    private final Guest guest;
    /** What the module has made, by what it was made for. It can all be made again. */
    private final Map<Object, Object> made = new ConcurrentHashMap<>();

    private final AtomicBoolean ended = new AtomicBoolean();
    private volatile boolean distrusted;

    private Isolate(GuestServices guests, Guest guest) {
        this.guests = guests;
        this.guest = guest;
    }

    /** Returns when the module has loaded. If it cannot, this logs why and gives null. */
    static Isolate start(Source source) {
        GuestServices guests = source.guests();
        Logger logger = source.plugin().logger();
        Preparation preparation = new Preparation();
        guests.supervisor().prepareGenerator(source.plugin().name(), source.folder(), source.file(), preparation);
        Preparation.Code code = preparation.await();
        Guest guest = guests.byId().get(code.worker());
        if (guest == null) {
            logger.severe(code.whyNoWorker());
            guests.discard(preparation);
            return null;
        }
        Isolate isolate = new Isolate(guests, guest);
        guest.assign(logger, isolate, () -> {});
        isolate.load(source);
        if (!isolate.isSpent()) return isolate;
        isolate.end();
        return null;
    }

    private void load(Source source) {
        guests.pump().adoptAside(guest);
        guest.reach(Phase.IMPORTING);
        guest.loading = true;
        Object plugin = source.plugin().object();
        ClassLoader loader = source.plugin().loader();
        LOADING.run(
                () -> {
                    guest.tell(script -> script.loadGenerator(plugin, loader, source.data(), source.objects()));
                    guests.pump().aloneUntil(guest, Phase.RUNNING);
                },
                () -> {
                    guest.log("SEVERE", "Its generator module had not loaded after " + LOADING + ", and was stopped.");
                    guest.reach(Phase.BROKEN);
                    guests.supervisor().terminate(guest.id());
                });
        guest.loading = false;
    }

    /** The module's own generator for a world. */
    Object generatorFor(Site site) {
        return keep(
                site,
                () -> guest.script()
                        .setUpGenerator(site.name(), site.id(), site.seed(), site.minHeight(), site.maxHeight()));
    }

    /** Makes something once in this isolate. No lock is held meanwhile, since that runs JavaScript. */
    Object keep(Object key, Supplier<Object> maker) {
        Object known = made.get(key);
        if (known != null) return known;
        Object fresh = maker.get();
        if (made.size() >= MOST_KEPT) made.clear();
        if (fresh != null) made.put(key, fresh);
        return fresh;
    }

    void report(Throwable thrown, String where) {
        // Whoever stopped the code has said why.
        if (!(thrown instanceof ScriptStoppedException)) guest.tell(script -> script.report(thrown, where));
    }

    /** A call was cut short, which may have left the module's variables in any state. */
    void distrust() {
        distrusted = true;
    }

    boolean isSpent() {
        return distrusted || guest.hasReached(Phase.BROKEN);
    }

    /** Nobody waits for it. A call that another thread has under way may finish first. */
    void end() {
        if (!ended.compareAndSet(false, true)) return;
        TimeLimit.THREADS.execute(() -> {
            long deadline = System.nanoTime() + LAST_CALL_NANOS;
            while (!guest.busyThreads().isEmpty() && System.nanoTime() - deadline < 0)
                LockSupport.parkNanos(POLL_NANOS);
            if (guest.busyThreads().isEmpty()) guest.tell(script -> script.dispose());
            guest.reach(Phase.BROKEN);
            guests.end(guest);
        });
    }

    @Override
    public boolean covers(Object target) {
        return WorldCode.isMaker(target);
    }

    @Override
    public Object call(Object[] arguments, Supplier<Object> callback) {
        return callback.get();
    }
}
