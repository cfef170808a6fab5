package bbmc.host.plugins;

import bbmc.host.bootstrap.Bootstraps;
import bbmc.host.guest.Guest;
import bbmc.host.guest.Guest.Phase;
import bbmc.host.guest.Script;
import bbmc.host.plugins.Preparation.Code;
import bbmc.host.server.ClosedLoader;
import bbmc.host.server.Commands;
import bbmc.host.server.JavaPlugin;
import bbmc.host.server.Leftovers;
import bbmc.host.server.LifecycleHandlers;
import bbmc.host.server.Permissions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The life of one plugin. The server's object for it stays, while each enabling gives it a new {@link Run}. */
public final class HostedPlugin {
    final JavaPlugin plugin;
    private final GuestServices guests;
    private final Bootstraps bootstraps;
    private final Permissions permissions;
    /** The worlds for which a supplier of this run has thrown. */
    private final Set<String> unsupplied = ConcurrentHashMap.newKeySet();

    private Preparation next;
    private volatile Code code;
    private volatile Run run;
    private boolean failed;
    private boolean turnedOff;
    /** Whether the server's start is behind it, so that the server will not look at its commands again. */
    private boolean isLate;

    private Run unpublished;
    /** What its last start had to say about its bootstrap, or null. */
    private String bootstrapNotice;

    /** Starts on its code at once, so that plugins get ready side by side while the server loads. */
    HostedPlugin(JavaPlugin plugin, GuestServices guests, Bootstraps bootstraps) {
        this.plugin = plugin;
        this.guests = guests;
        this.bootstraps = bootstraps;
        permissions = new Permissions(plugin);
        EventClasses.define(plugin, guests.supervisor());
        next = prepare();
    }

    /** The server's onEnable. It returns when the plugin is set up, and throws if it has failed. */
    public void start() {
        boolean late = isLate;
        isLate = true;
        if (!late && !bootstraps.allowsStart(plugin)) throw failure();
        Code prepared = (next == null ? prepare() : next).await();
        next = null;
        turnedOff = false;
        ClosedLoader.reopen(plugin, prepared.jar());
        Guest guest = guests.byId().get(prepared.worker());
        if (guest == null) {
            plugin.logger().severe(prepared.whyNoWorker());
            throw failure();
        }

        bootstrapNotice = bootstraps.notice(plugin, prepared.folder(), !late);
        if (bootstrapNotice != null) plugin.logger().info(bootstrapNotice);
        Run started = new Run(guest, plugin, permissions, guests);
        code = prepared;
        run = started;
        failed = false;
        unsupplied.clear();
        permissions.registerDeclared();
        LifecycleHandlers.allow(plugin);
        started.start(() -> suspendIfRunning(started));
        if (guest.hasReached(Phase.BROKEN)) throw failure();
        if (late) {
            unpublished = started;
            guests.pump().later(this::finishEnabling);
        }
    }

    /** The server's onDisable. */
    public void stop() {
        Run stopping = run;
        if (stopping == null) {
            // The server registers the declared commands before it asks whether the plugin can start.
            Leftovers.remove(plugin, object -> false);
            return;
        }
        run = null;
        failed = stopping.guest.hasReached(Phase.BROKEN);
        stopping.stop();
    }

    /** Gives why the new code cannot be used, in which case nothing has changed, or else null. */
    String reload(Preparation preparation) {
        String problem = preparation.await().problem();
        if (problem != null) return problem;
        plugin.suspend();
        if (next != null) guests.discard(next);
        next = preparation;
        enable();
        return null;
    }

    /** Enables it on a server that is running. */
    void enable() {
        isLate = true;
        String jar = next.await().jar();
        ClosedLoader.reopen(plugin, jar);
        plugin.enable();
        finishEnabling();
        // A failure has closed the loader, and other plugins may be using the classes of its events.
        ClosedLoader.reopen(plugin, jar);
    }

    /** Asks the plugin for a world's generator or biome provider. */
    public Object supply(String world, Function<Script, Object> question) {
        Guest running = guest();
        Object supplied = running == null ? null : running.ask(question);
        if (!Boolean.FALSE.equals(supplied)) return supplied;
        unsupplied.add(world);
        return null;
    }

    boolean hasFailedToSupply(String world) {
        return unsupplied.contains(world) || state().equals("failed");
    }

    void turnOff() {
        turnedOff = true;
        plugin.suspend();
    }

    Preparation prepare() {
        Preparation preparation = new Preparation();
        guests.supervisor().prepare(plugin.name(), code == null ? plugin.jar().getPath() : code.jar(), preparation);
        return preparation;
    }

    /** The server has replaced its object for this plugin, as Bukkit's own reload does. */
    void forget() {
        if (next != null) guests.discard(next);
    }

    /** Its Worker, or null while it is disabled. */
    public Guest guest() {
        Run running = run;
        return running == null ? null : running.guest;
    }

    int generatorIsolates() {
        Run running = run;
        return running == null ? 0 : running.generators.isolates();
    }

    String bootstrapNotice() {
        return bootstrapNotice;
    }

    boolean isTurnedOff() {
        return turnedOff;
    }

    String state() {
        Guest running = guest();
        if (running == null) return failed ? "failed" : "disabled";
        return running.hasReached(Phase.BROKEN) ? "failed" : running.hasReached(Phase.RUNNING) ? "enabled" : "starting";
    }

    String title() {
        return code == null ? plugin.name() : plugin.name() + " " + code.version();
    }

    /**
     * A file of the running version, which after a reload is not in the jar that the server opened. Gives
     * false if there is no such file, and null to leave the question to the server.
     */
    public Object resource(String name) {
        if (code == null || name == null) return null;
        try {
            Path folder = Path.of(code.folder());
            Path file = folder.resolve(name).normalize();
            return file.startsWith(folder) && Files.isRegularFile(file)
                    ? new ByteArrayInputStream(Files.readAllBytes(file))
                    : Boolean.FALSE;
        } catch (IOException | InvalidPathException unreadable) {
            return Boolean.FALSE;
        }
    }

    /** What follows the server's enablePlugin. Only Paper disables a plugin whose onEnable has thrown. */
    private void finishEnabling() {
        Run due = unpublished;
        unpublished = null;
        if (failed) plugin.suspend();
        else if (due != null && due == run) Commands.publish(plugin);
    }

    private StartFailure failure() {
        failed = true;
        guests.pump().later(this::finishEnabling);
        return new StartFailure(advice());
    }

    private void suspendIfRunning(Run broken) {
        if (run != broken) return;
        plugin.suspend();
        plugin.logger().warning(advice());
    }

    private String advice() {
        return "The plugin is disabled. To start it again: bbmc enable " + plugin.name();
    }
}
