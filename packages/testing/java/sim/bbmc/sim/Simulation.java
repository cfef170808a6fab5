package bbmc.sim;

import bbmc.sim.console.ServerCommands;
import bbmc.sim.console.ServerConsole;
import bbmc.sim.output.Log;
import bbmc.sim.output.Output;
import bbmc.sim.players.Connections;
import bbmc.sim.plugins.PluginJars;
import bbmc.sim.plugins.PluginLifecycle;
import bbmc.sim.worlds.ChunkWorkers;
import java.io.File;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.logging.Level;
import org.bukkit.event.server.ServerLoadEvent;
import org.bukkit.plugin.PluginLoadOrder;

/** The life of a simulated server, from its main method to System.exit. */
public final class Simulation {
    /** Plugins' JavaScript runs on this stack too. */
    private static final long STACK_BYTES = 4 << 20;

    private final Options options;
    private final Thread thread;
    private final ServerLoop loop;
    private final Connections connections = new Connections();
    private final ChunkWorkers chunkWorkers = new ChunkWorkers();
    private final PluginJars pluginJars;
    private final AtomicBoolean disabling = new AtomicBoolean();
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile SimulatedServer server;
    private volatile boolean saving;

    private Simulation(Options options, Function<Simulation, SimulatedServer> create) {
        this.options = options;
        thread = new Thread(null, () -> run(create), "Server thread", STACK_BYTES);
        loop = new ServerLoop(thread, options.realTicks(), () -> server.tick());
        pluginJars = new PluginJars(options.plugins(), options.resolver());
    }

    /**
     * Starts the server thread and returns.
     *
     * @param create makes the server, on its thread, and gives it to Bukkit
     */
    public static void start(String[] args, Function<Simulation, SimulatedServer> create) {
        Options options;
        try {
            options = Options.parse(args);
        } catch (IllegalArgumentException error) {
            System.err.println(error.getMessage() + " " + Options.USAGE);
            System.exit(2);
            return;
        }
        Output.configure(options.json(), options.realTicks());
        Simulation simulation = new Simulation(options, create);
        Runtime.getRuntime().addShutdownHook(new Thread(simulation::stopForExit, "Server shutdown"));
        simulation.thread.setDaemon(false);
        simulation.thread.setContextClassLoader(Simulation.class.getClassLoader());
        simulation.thread.start();
    }

    public ServerLoop loop() {
        return loop;
    }

    public Connections connections() {
        return connections;
    }

    public ChunkWorkers chunkWorkers() {
        return chunkWorkers;
    }

    public PluginJars pluginJars() {
        return pluginJars;
    }

    /** Has the stop keep the players and the blocks for the next start. */
    public void saveAtStop() {
        saving = true;
    }

    public File pluginsFolder() {
        return options.plugins();
    }

    private void run(Function<Simulation, SimulatedServer> create) {
        int status = 0;
        try {
            server = create.apply(this);
            Log.captureOtherLoggers();
            open();
            ConsoleInput.start(loop);
            loop.run(new ServerConsole(server, this)::run);
        } catch (Throwable error) {
            Log.SERVER.log(Level.SEVERE, "The server cannot go on", error);
            status = 1;
        }
        try {
            close();
        } finally {
            stopped.countDown();
            System.exit(status);
        }
    }

    private void open() {
        Log.SERVER.info("Starting " + server.getName() + " for Minecraft " + server.getMinecraftVersion());
        loadPlugins(false);
        loop.runTasks();
        Log.SERVER.info("Done. For the console's commands, type \"help\".");
        Output.record("ready");
    }

    /** Bukkit's own reload: every plugin is disabled, forgotten, and loaded again. The worlds stay. */
    public void reload() {
        server.getCommandMap().getKnownCommands().clear();
        server.getPluginManager().clearPlugins();
        server.getPluginManager().clearPermissions();
        loadPlugins(true);
    }

    private void loadPlugins(boolean reloading) {
        ServerCommands.register(server);
        pluginJars.loadFolder(options.plugins());
        PluginLifecycle.enableAll(PluginLoadOrder.STARTUP);
        if (!reloading) {
            server.openWorld();
            SavedGame.read(server, connections);
        }
        PluginLifecycle.enableAll(PluginLoadOrder.POSTWORLD);
        server.pluginsEnabled(reloading);
        new ServerLoadEvent(reloading ? ServerLoadEvent.LoadType.RELOAD : ServerLoadEvent.LoadType.STARTUP).callEvent();
    }

    private void close() {
        loop.stop();
        if (server == null || disabling.getAndSet(true)) return;
        Log.SERVER.info("Stopping the server");
        server.getPluginManager().disablePlugins();
        chunkWorkers.halt();
        if (saving) SavedGame.write(connections);
    }

    private void stopForExit() {
        loop.stop();
        try {
            while (!stopped.await(20, TimeUnit.MILLISECONDS)) {
                if (isExiting(thread)) {
                    // A plugin called System.exit on the server thread, which now waits for this hook.
                    close();
                    return;
                }
            }
        } catch (InterruptedException error) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean isExiting(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }
}
