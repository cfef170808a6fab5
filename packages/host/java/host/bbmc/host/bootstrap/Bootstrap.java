package bbmc.host.bootstrap;

import bbmc.host.guest.Guest;
import bbmc.host.guest.Guest.Phase;
import bbmc.host.guest.Script;
import bbmc.host.guest.TimeLimit;
import bbmc.host.plugins.GuestServices;
import bbmc.host.plugins.Preparation;
import bbmc.host.server.BootstrapContext;
import bbmc.host.server.Description;
import bbmc.host.server.JavaPlugin;
import bbmc.host.server.Types;
import bbmc.runtime.Overseer;
import bbmc.runtime.ScriptStoppedException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.logging.Logger;

/**
 * One plugin's bootstrap. It has a Worker of its own for as long as the server runs, because Paper calls its handlers
 * again at each reload of the data packs, whatever has become of the plugin.
 *
 * <p>Paper does not start if a handler throws, and has no watchdog yet if one hangs. So neither reaches it.
 */
final class Bootstrap implements Overseer {
    private static final String HANDLER = "io.papermc.paper.plugin.lifecycle.event.handler.LifecycleEventHandler";
    private static final String COMMAND_SOURCE = "io.papermc.paper.command.brigadier.CommandSourceStack";
    /** A reload of the data packs keeps the server thread, and Paper ends a server whose thread is kept for 60 s. */
    private static final long MOST_RELOAD_MILLIS = 12_000;

    private final BootstrapContext context;
    private final GuestServices guests;
    private final Logger logger;
    private final AtomicBoolean ended = new AtomicBoolean();
    /** Null if its code could not be got ready. */
    private volatile Guest guest;

    private volatile TimeLimit limit;
    private volatile boolean refusesCommands;

    Bootstrap(BootstrapContext context, GuestServices guests, long limitMillis) {
        this.context = context;
        this.guests = guests;
        limit = new TimeLimit(limitMillis, true);
        logger = context.logger();
    }

    /** Returns when the plugin's function has finished or failed. */
    void run(Description plugin, ClassLoader loader) {
        Preparation preparation = new Preparation();
        guests.supervisor().prepare(plugin.name(), plugin.jar().getPath(), preparation);
        Preparation.Code code = preparation.await();
        guest = guests.byId().get(code.worker());
        if (guest == null) {
            logger.severe(code.whyNoWorker());
            return;
        }
        guest.assign(logger, this, () -> guests.pump().later(this::end));
        guests.pump().adoptRoaming(guest);
        guest.reach(Phase.IMPORTING);
        guest.loading = true;
        withinLimit("Its bootstrap", () -> {
            guest.tell(script -> script.bootstrap(context.object(), loader));
            guests.pump().aloneUntil(guest, Phase.RUNNING);
        });
        guest.loading = false;
    }

    boolean hasFailed() {
        return guest == null || guest.hasReached(Phase.BROKEN);
    }

    boolean hasEnded() {
        return ended.get();
    }

    /** The server has loaded its plugins. Paper throws wherever it meets a command of one that it has not loaded. */
    void serverIsUp(JavaPlugin companion, boolean hasPlugin) {
        limit = limit.atMost(MOST_RELOAD_MILLIS);
        refusesCommands = !hasPlugin;
        if (refusesCommands) context.removeCommands(companion);
    }

    /** Paper has dropped its handlers. */
    void stop() {
        if (hasFailed() || ended.get()) return;
        guest.tell(Script::dispose);
        end();
    }

    @Override
    public boolean covers(Object target) {
        return target instanceof Predicate || Types.has(target, HANDLER);
    }

    @Override
    public Object call(Object[] arguments, Supplier<Object> callback) {
        if (arguments[0] instanceof Predicate)
            return arguments.length > 1 && Types.has(arguments[1], COMMAND_SOURCE)
                    ? requirement(callback)
                    : callback.get();
        Object event = arguments[1];
        if (hasFailed() || ended.get() || (refusesCommands && BootstrapContext.offersCommands(event))) return null;
        context.claim(event);
        withinLimit("A handler of its bootstrap", () -> {
            try {
                callback.get();
            } catch (Throwable thrown) {
                report(thrown, "a handler of its bootstrap");
            }
        });
        return null;
    }

    /** Paper asks a command's {@code requires} as it starts, and for each player who joins. */
    private Object requirement(Supplier<Object> callback) {
        try {
            return callback.get();
        } catch (Throwable thrown) {
            report(thrown, "the requirement of a command");
            return false;
        }
    }

    private void report(Throwable thrown, String where) {
        // Whoever stopped the code has said why.
        if (!(thrown instanceof ScriptStoppedException)) guest.tell(script -> script.report(thrown, where));
    }

    private void withinLimit(String subject, Runnable work) {
        limit.run(work, () -> {
            logger.severe(subject + " had not finished after " + limit + ", and was stopped.");
            guest.reach(Phase.BROKEN);
            guests.supervisor().terminate(guest.id());
        });
        if (hasFailed()) end();
    }

    /** Nobody waits for it, since the Worker may be stuck in native code. */
    private void end() {
        if (ended.compareAndSet(false, true)) TimeLimit.THREADS.execute(() -> guests.end(guest));
    }
}
