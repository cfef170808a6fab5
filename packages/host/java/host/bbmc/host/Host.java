package bbmc.host;

import bbmc.host.bootstrap.Bootstraps;
import bbmc.host.eval.Compiler;
import bbmc.host.guest.Guest;
import bbmc.host.guest.Watchdog;
import bbmc.host.plugins.AdminCommand;
import bbmc.host.plugins.Bundler;
import bbmc.host.plugins.GuestServices;
import bbmc.host.plugins.MissingGenerators;
import bbmc.host.plugins.Plugins;
import bbmc.host.plugins.Preparation;
import bbmc.host.plugins.Supervisor;
import bbmc.host.server.JavaPlugin;
import bbmc.host.server.Sender;
import bbmc.host.server.Server;
import bbmc.host.server.Signals;
import bbmc.runtime.Realm;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.logging.Level;

/** Where the server's calls arrive, through a plugin's main class and bbmc.Door, and where Node's do. */
public final class Host implements BiFunction<String, Object[], Object> {
    /** The plugin that stands for the host itself. It owns the /bbmc command, and has no Worker. */
    private static final String OWN_NAME = "bbmc";

    private final GuestServices guests;
    private final Plugins plugins;
    private final Bootstraps bootstraps;
    private volatile JavaPlugin own;
    private volatile AdminCommand command;
    private volatile Compiler evalCompiler;
    private volatile boolean hasChosenPumping;

    public Host(
            Supervisor supervisor,
            int watchdogMillis,
            int startMillis,
            int stopMillis,
            int bootstrapMillis,
            int mostIsolates,
            boolean debugging) {
        guests = new GuestServices(supervisor, startMillis, stopMillis, mostIsolates);
        bootstraps = new Bootstraps(guests, bootstrapMillis);
        plugins = new Plugins(guests, bootstraps);
        new Watchdog(guests.pump(), watchdogMillis, debugging).start();
        Bundler.endOnExit();
    }

    /** Null leaves the answer to JavaPlugin, so a jar may ask what this release does not know. */
    @Override
    public Object apply(String request, Object[] args) {
        if (request.equals("bootstrap")) {
            bootstraps.run(args[0], (ClassLoader) args[1]);
            return null;
        }
        JavaPlugin plugin = new JavaPlugin(args[0]);
        if (plugin.name().equals(Bootstraps.COMPANION)) {
            bootstraps.answer(request, plugin);
            return null;
        }
        if (plugin.name().equals(OWN_NAME)) return answerOwn(request, plugin, args);
        switch (request) {
            case "load" -> plugins.of(plugin);
            case "enable" -> {
                // A plugin that loads at STARTUP may be enabled before the host's own.
                choosePumping(plugin.server());
                plugins.of(plugin).start();
            }
            case "disable" -> plugins.of(plugin).stop();
            case "resource" -> {
                return plugins.of(plugin).resource((String) args[1]);
            }
            case "generator", "biomeProvider" -> {
                String world = (String) args[1];
                String id = (String) args[2];
                return plugins.of(plugin)
                        .supply(
                                world,
                                script -> request.equals("generator")
                                        ? script.generator(world, id)
                                        : script.biomeProvider(world, id));
            }
            default -> {}
        }
        return null;
    }

    private Object answerOwn(String request, JavaPlugin plugin, Object[] args) {
        switch (request) {
            case "enable" -> attach(plugin);
            case "command" -> {
                command.run(new Sender(args[1]), (String[]) args[4]);
                return true;
            }
            case "complete" -> {
                return command.complete(new Sender(args[1]), (String[]) args[4]);
            }
            default -> {}
        }
        return null;
    }

    private void attach(JavaPlugin plugin) {
        command = new AdminCommand(plugins, plugin, evalCompiler);
        choosePumping(plugin.server());
        if (plugin.server().executor() == null) plugin.server().everyTick(plugin, guests.pump()::turn);
        MissingGenerators.watch(plugin, plugins);
        own = plugin;
    }

    private void choosePumping(Server server) {
        if (hasChosenPumping) return;
        hasChosenPumping = true;
        Executor executor = server.executor();
        // A server with none may have no one thread: Glowstone enables, ticks and disables on three, and Folia ticks on
        // many.
        if (executor == null) guests.pump().roam();
        else guests.pump().use(executor);
    }

    public Bootstraps bootstraps() {
        return bootstraps;
    }

    /** Turns {@code bbmc eval} on. Call it before the server starts. */
    public void allowEval(Compiler compiler) {
        evalCompiler = compiler;
    }

    /** A new Worker makes itself known. */
    public Guest admit(int worker, Realm realm) {
        Guest guest = new Guest(worker, realm);
        guests.byId().put(worker, guest);
        return guest;
    }

    /** A Worker's thread has ended. {@code problem} is what ended it, if it could not say so itself. */
    public void exited(int worker, String problem) {
        Guest guest = guests.byId().remove(worker);
        if (guest == null) return;
        if (problem != null && guest.hasReached(Guest.Phase.IMPORTING)) guest.log("SEVERE", problem);
        guest.exited();
    }

    public Preparation reloadWhenReady(String name) {
        return plugins.reloadWhenReady(name);
    }

    /** Gives false while the server has no log yet. */
    public boolean log(String level, String text) {
        if (own != null) own.logger().log(Level.parse(level), text);
        return own != null;
    }

    public void stop(int exitCode) {
        Signals.stop(own == null ? null : own.server(), guests.pump()::later, exitCode);
    }
}
