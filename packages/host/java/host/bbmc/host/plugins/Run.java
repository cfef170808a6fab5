package bbmc.host.plugins;

import bbmc.host.generators.GeneratorModules;
import bbmc.host.guest.Guest;
import bbmc.host.guest.Guest.Phase;
import bbmc.host.guest.Script;
import bbmc.host.server.JavaPlugin;
import bbmc.host.server.Leftovers;
import bbmc.host.server.Permissions;
import bbmc.runtime.Overseer;
import bbmc.runtime.ScriptStoppedException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One Worker's run of a plugin, from its enabling until neither the plugin, a world nor a callback needs it. */
final class Run implements Overseer {
    private static final int CALLBACK_FACTOR = 6;
    private static final String STOPPED = "Its code was stopped";

    final Guest guest;
    final GeneratorModules generators;
    private final JavaPlugin plugin;
    private final Permissions permissions;
    private final GuestServices guests;
    private final WorldCode worldCode;

    Run(Guest guest, JavaPlugin plugin, Permissions permissions, GuestServices guests) {
        this.guest = guest;
        this.plugin = plugin;
        this.permissions = permissions;
        this.guests = guests;
        worldCode = new WorldCode(plugin, guest::owns);
        generators = new GeneratorModules(plugin, guest, guests);
    }

    @Override
    public boolean covers(Object target) {
        return WorldCode.isMaker(target);
    }

    /** Chunk workers call without a pause, and must not keep the plugin's events waiting. */
    @Override
    public Object call(Object[] arguments, Supplier<Object> callback) {
        if (arguments.length > 1) worldCode.note(arguments[1]);
        try {
            return guest.inBackground(callback);
        } catch (ScriptStoppedException stopped) {
            worldCode.stopServerIfNeeded(STOPPED);
            throw stopped;
        }
    }

    /** Returns when the plugin is set up, or has failed. {@code onBroken} runs on the server thread. */
    void start(Runnable onBroken) {
        guest.assign(
                plugin.logger(),
                this,
                () -> guests.pump().later(() -> {
                    if (guest.hasLostItsCode()) worldCode.stopServerIfNeeded(STOPPED);
                    onBroken.run();
                }));
        guests.pump().adopt(guest);
        guest.reach(Phase.IMPORTING);
        guest.loading = true;
        guest.tell(script -> script.start(plugin.object(), plugin.loader(), generators));
        // Set-up that waits for nothing in Node is waiting for a tick or an event, which cannot come meanwhile.
        boolean inTime = guests.pump()
                .until(() -> guest.hasReached(Phase.RUNNING) || !guest.hasPendingWork(), guests.startMillis());
        guest.loading = false;
        if (!inTime)
            plugin.logger()
                    .warning("It is still starting after " + seconds(guests.startMillis())
                            + ". The server goes on meanwhile.");
    }

    void stop() {
        if (guest.isHome()) stopHere();
        else stopFromAnotherThread();
    }

    /** Paper's watchdog and its shutdown hook disable plugins while the server thread may be stuck for good. */
    private void stopFromAnotherThread() {
        CompletableFuture<Boolean> stopped = new CompletableFuture<>();
        guests.pump().later(() -> {
            stopHere();
            stopped.complete(true);
        });
        if (stopped.completeOnTimeout(false, guests.stopMillis() + 1000, TimeUnit.MILLISECONDS)
                .join()) return;
        plugin.logger().warning("Its clean-up could not run, because the server thread is not responding.");
    }

    private void stopHere() {
        guest.reach(Phase.STOPPING);
        guest.tell(Script::disable);
        if (guest.isCalling()) {
            // The plugin is disabling itself, and its event loop cannot run until that call returns.
            removeRegistrations();
            guests.pump().later(() -> {
                awaitCleanUp();
                finish();
            });
            return;
        }
        awaitCleanUp();
        removeRegistrations();
        finish();
    }

    private void awaitCleanUp() {
        if (guests.pump().until(() -> guest.hasReached(Phase.STOPPED), guests.stopMillis())) return;
        plugin.logger()
                .warning(
                        "Its clean-up had not finished after " + seconds(guests.stopMillis()) + ", and was cut short.");
    }

    private void removeRegistrations() {
        guest.tell(Script::dispose);
        permissions.removeAdded();
        Leftovers.remove(plugin, guest::owns);
    }

    private void finish() {
        // Only the Worker's own event loop can collect the exit of a child that it has just signalled.
        if (Boolean.TRUE.equals(guest.ask(Script::hasChildProcesses)))
            guests.pump().until(() -> !Boolean.TRUE.equals(guest.ask(Script::hasChildProcesses)), guests.stopMillis());
        List<String> worlds = worldCode.worlds();
        List<String> goingOn = Stream.concat(
                        generators.release().stream(), guest.hasLostItsCode() ? Stream.empty() : worlds.stream())
                .distinct()
                .toList();
        if (!goingOn.isEmpty() && !plugin.server().isStopping())
            plugin.logger()
                    .info("The code that has stopped goes on generating " + WorldCode.describe(goingOn)
                            + ", until an unloading or a restart.");
        if (guest.hasLostItsCode()) {
            worldCode.stopServerIfNeeded(STOPPED);
            end();
        } else if (worlds.isEmpty() && guest.busyThreads().isEmpty()) {
            end();
        } else {
            guest.retire();
            endOnceUnneeded(System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(callbackMillis()));
        }
    }

    /** A callback on another thread may be in the middle of saving something, and nobody waits for it meanwhile. */
    private long callbackMillis() {
        return CALLBACK_FACTOR * guests.stopMillis();
    }

    private void endOnceUnneeded(long callbacksDeadline) {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, guests.pump()::later)
                .execute(() -> {
                    List<String> busy = guest.busyThreads();
                    if (!worldCode.worlds().isEmpty()
                            || (!busy.isEmpty() && System.nanoTime() - callbacksDeadline < 0)) {
                        endOnceUnneeded(callbacksDeadline);
                        return;
                    }
                    if (!busy.isEmpty())
                        plugin.logger()
                                .warning("The code that stopped " + seconds(callbackMillis())
                                        + " ago was still in a callback on " + String.join(", ", busy)
                                        + ", and was cut short. End such threads in onDisable.");
                    end();
                });
    }

    private void end() {
        if (!guests.end(guest)) plugin.logger().warning("Its Worker is still waiting for native code to return.");
    }

    private static String seconds(long millis) {
        return (millis % 1000 == 0 ? Long.toString(millis / 1000) : Double.toString(millis / 1000.0)) + " s";
    }
}
