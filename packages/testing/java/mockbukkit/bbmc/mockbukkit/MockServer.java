package bbmc.mockbukkit;

import bbmc.sim.SimulatedServer;
import bbmc.sim.Simulation;
import bbmc.sim.output.Log;
import bbmc.sim.output.Text;
import bbmc.sim.players.Bar;
import bbmc.sim.players.Connections;
import bbmc.sim.players.Selector;
import bbmc.sim.players.SimulatedPlayer;
import bbmc.sim.plugins.PluginLifecycle;
import io.papermc.paper.command.brigadier.PaperCommands;
import io.papermc.paper.plugin.lifecycle.event.LifecycleEventRunner;
import io.papermc.paper.plugin.lifecycle.event.registrar.ReloadableRegistrarEvent.Cause;
import io.papermc.paper.plugin.lifecycle.event.types.LifecycleEvents;
import io.papermc.paper.threadedregions.scheduler.AsyncScheduler;
import io.papermc.paper.threadedregions.scheduler.GlobalRegionScheduler;
import io.papermc.paper.threadedregions.scheduler.RegionScheduler;
import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.kyori.adventure.text.Component;
import org.bukkit.Location;
import org.bukkit.OfflinePlayer;
import org.bukkit.World;
import org.bukkit.WorldCreator;
import org.bukkit.boss.BarColor;
import org.bukkit.boss.BarFlag;
import org.bukkit.boss.BarStyle;
import org.bukkit.boss.BossBar;
import org.bukkit.command.CommandSender;
import org.bukkit.command.PluginCommandYamlParser;
import org.bukkit.configuration.file.YamlConfiguration;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Player;
import org.bukkit.plugin.Plugin;
import org.mockbukkit.mockbukkit.AsyncCatcher;
import org.mockbukkit.mockbukkit.ServerMock;
import org.mockbukkit.mockbukkit.command.CommandMapMock;
import org.mockbukkit.mockbukkit.command.ConsoleCommandSenderMock;
import org.mockbukkit.mockbukkit.entity.EntityMock;
import org.mockbukkit.mockbukkit.entity.OfflinePlayerMock;
import org.mockbukkit.mockbukkit.entity.PlayerMock;
import org.mockbukkit.mockbukkit.help.HelpMapMock;
import org.mockbukkit.mockbukkit.plugin.PluginManagerMock;
import org.mockbukkit.mockbukkit.scheduler.BukkitSchedulerMock;
import org.mockbukkit.mockbukkit.scheduler.paper.FoliaAsyncScheduler;
import org.mockbukkit.mockbukkit.scheduler.paper.FoliaGlobalRegionScheduler;
import org.mockbukkit.mockbukkit.scheduler.paper.FoliaRegionScheduler;
import org.mockbukkit.mockbukkit.scoreboard.ScoreboardManagerMock;

/** MockBukkit's server, changed where a mock for unit tests differs from a server that runs. */
@SuppressWarnings("unchecked") // ServerMock.getBanList has a raw return type.
public final class MockServer extends ServerMock implements SimulatedServer {
    private final Simulation simulation;
    private final MockPluginManager plugins;
    private final MockScheduler scheduler = new MockScheduler();
    private final AsyncScheduler asyncScheduler = new FoliaAsyncScheduler(scheduler);
    private final GlobalRegionScheduler globalScheduler = new FoliaGlobalRegionScheduler(scheduler);
    private final RegionScheduler regionScheduler = new FoliaRegionScheduler(scheduler);
    private final MockCommandMap commands = new MockCommandMap(this);
    private final ScoreboardManagerMock scoreboards = new MockScoreboard.Manager();
    private final MockHelpMap help = new MockHelpMap();
    /** The host reads the field of this name, as on Paper. */
    private final YamlConfiguration configuration = YamlConfiguration.loadConfiguration(new File("bukkit.yml"));

    private ConsoleCommandSenderMock console;

    MockServer(Simulation simulation) {
        this.simulation = simulation;
        plugins = new MockPluginManager(this, simulation.pluginJars());
    }

    @Override
    public Executor getServer() {
        return simulation.loop();
    }

    @Override
    public void openWorld() {
        MockWorld world = new MockWorld();
        world.setName("world");
        world.setSpawnLocation(new Location(world, 0, GROUND + 1, 0));
        addWorld(world);
        world.open(null, null);
    }

    @Override
    public World createWorld(WorldCreator creator) {
        World loaded = getWorld(creator.name());
        if (loaded != null) return loaded;
        MockWorld world = new MockWorld(creator);
        addWorld(world);
        world.open(creator.generator(), creator.biomeProvider());
        return world;
    }

    @Override
    public boolean unloadWorld(World world, boolean save) {
        boolean unloaded = super.unloadWorld(world, save);
        if (unloaded) simulation.chunkWorkers().halt(world);
        return unloaded;
    }

    @Override
    public void addPlugin(Plugin plugin) {
        plugins.registerLoadedPlugin(plugin);
    }

    @Override
    public void registerDeclaredCommands(Plugin plugin) {
        getCommandMap().registerAll(plugin.getName(), PluginCommandYamlParser.parse(plugin));
    }

    @Override
    public void pluginsEnabled(boolean reloading) {
        PaperCommands.INSTANCE.setValid();
        LifecycleEventRunner.INSTANCE.callReloadableRegistrarEvent(
                LifecycleEvents.COMMANDS,
                PaperCommands.INSTANCE,
                Plugin.class,
                reloading ? Cause.RELOAD : Cause.INITIAL);
        if (reloading) help.clear();
        help.initializeCommands();
    }

    @Override
    public CommandMapMock getCommandMap() {
        return commands;
    }

    @Override
    public HelpMapMock getHelpMap() {
        return help;
    }

    @Override
    public void tick() {
        scheduler.performOneTick();
    }

    @Override
    public SimulatedPlayer newPlayer(String name, UUID id) {
        return new MockPlayer(this, name, id, simulation.connections());
    }

    @Override
    public void setOnline(Player player, boolean online) {
        if (online) {
            setMaxPlayers(Math.max(getMaxPlayers(), getOnlinePlayers().size() + 1));
            getPlayerList().addPlayer((PlayerMock) player);
            registerEntity((PlayerMock) player);
            player.recalculatePermissions();
        } else {
            getPlayerList().disconnectPlayer((PlayerMock) player);
        }
    }

    @Override
    public Set<EntityMock> getEntities() {
        return super.getEntities().stream()
                .filter(entity -> !(entity instanceof Player player) || player.isOnline())
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public boolean dispatchCommand(CommandSender sender, String line) {
        AsyncCatcher.catchOp("command dispatch");
        return getCommandMap().dispatch(sender, line);
    }

    @Override
    public boolean suggestPlayerNamesWhenNullTabCompletions() {
        return true;
    }

    @Override
    public int broadcast(Component message) {
        getConsoleSender().sendMessage(Text.legacy(message));
        return super.broadcast(message) + 1;
    }

    @Override
    @Deprecated
    public int broadcastMessage(String message) {
        return broadcast(Text.component(message));
    }

    @Override
    public void shutdown() {
        simulation.loop().stop();
    }

    @Override
    public boolean isStopping() {
        return simulation.loop().isStopping();
    }

    @Override
    public void reload() {
        simulation.reload();
    }

    @Override
    public void reloadPermissions() {
        PluginLifecycle.reloadPermissions();
    }

    @Override
    public String getName() {
        return "mockbukkit";
    }

    @Override
    public Logger getLogger() {
        return Log.SERVER;
    }

    @Override
    public File getPluginsFolder() {
        return simulation.pluginsFolder();
    }

    @Override
    public synchronized ConsoleCommandSenderMock getConsoleSender() {
        // A sender can be made only once Bukkit has its server.
        if (console == null) {
            console = new ConsoleCommandSenderMock() {
                @Override
                public void sendRawMessage(UUID sender, String message) {
                    message.lines().forEach(Log.SERVER::info);
                }
            };
        }
        return console;
    }

    @Override
    public PluginManagerMock getPluginManager() {
        // ServerMock's constructor asks before this class has its own.
        return plugins == null ? super.getPluginManager() : plugins;
    }

    @Override
    public BukkitSchedulerMock getScheduler() {
        return scheduler;
    }

    @Override
    public AsyncScheduler getAsyncScheduler() {
        return asyncScheduler;
    }

    @Override
    public GlobalRegionScheduler getGlobalRegionScheduler() {
        return globalScheduler;
    }

    @Override
    public RegionScheduler getRegionScheduler() {
        return regionScheduler;
    }

    /** MockBukkit's own takes the start of an online player's name for the whole. */
    @Override
    public OfflinePlayer getOfflinePlayerIfCached(String name) {
        OfflinePlayer known = simulation.connections().known(name);
        return known != null
                ? known
                : Stream.of(getOfflinePlayers())
                        .filter(each -> name.equalsIgnoreCase(each.getName()))
                        .findAny()
                        .orElse(null);
    }

    @Override
    public OfflinePlayer getOfflinePlayer(String name) {
        return Objects.requireNonNullElseGet(
                getOfflinePlayerIfCached(name), () -> new OfflinePlayerMock(Connections.idOf(name), name));
    }

    @Override
    public OfflinePlayer getOfflinePlayer(UUID id) {
        return Objects.requireNonNullElseGet(
                getPlayerList().getOfflinePlayer(id), () -> new OfflinePlayerMock(id, null));
    }

    @Override
    public List<Entity> selectEntities(CommandSender sender, String selector) {
        return Selector.select(
                sender,
                selector,
                getEntities().stream()
                        .sorted(Comparator.comparingInt(Entity::getEntityId))
                        .toList());
    }

    @Override
    public ScoreboardManagerMock getScoreboardManager() {
        return scoreboards;
    }

    @Override
    public BossBar createBossBar(String title, BarColor color, BarStyle style, BarFlag... flags) {
        return new Bar(title, color, style, flags);
    }
}
