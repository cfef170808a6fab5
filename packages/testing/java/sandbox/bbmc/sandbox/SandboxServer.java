package bbmc.sandbox;

import bbmc.sandbox.items.CraftingGrid;
import bbmc.sandbox.items.SandboxInventory;
import bbmc.sandbox.scoreboards.SandboxScoreboards;
import bbmc.sim.ServerThread;
import bbmc.sim.SimulatedServer;
import bbmc.sim.Simulation;
import bbmc.sim.output.Log;
import bbmc.sim.output.Text;
import bbmc.sim.players.Bar;
import bbmc.sim.players.Connections;
import bbmc.sim.players.Selector;
import bbmc.sim.players.SimulatedPlayer;
import bbmc.sim.plugins.PluginLifecycle;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.logging.Logger;
import java.util.stream.Stream;
import net.kyori.adventure.audience.Audience;
import net.kyori.adventure.text.Component;
import org.bukkit.Keyed;
import org.bukkit.Material;
import org.bukkit.NamespacedKey;
import org.bukkit.OfflinePlayer;
import org.bukkit.World;
import org.bukkit.block.data.BlockData;
import org.bukkit.boss.BarColor;
import org.bukkit.boss.BarFlag;
import org.bukkit.boss.BarStyle;
import org.bukkit.boss.BossBar;
import org.bukkit.command.CommandMap;
import org.bukkit.command.CommandSender;
import org.bukkit.command.ConsoleCommandSender;
import org.bukkit.command.PluginCommand;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Player;
import org.bukkit.generator.ChunkGenerator;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryHolder;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.Recipe;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.PluginManager;
import org.bukkit.plugin.ServicesManager;
import org.bukkit.plugin.messaging.Messenger;
import org.bukkit.scheduler.BukkitScheduler;
import org.bukkit.scoreboard.ScoreboardManager;

public abstract class SandboxServer implements SimulatedServer {
    private static final String MINECRAFT_VERSION = "1.21.11";

    private final Simulation simulation;
    private final SandboxPluginManager plugins;
    private final SandboxCommandMap commands = new SandboxCommandMap();
    private final SandboxScheduler scheduler = SandboxScheduler.create();
    private final ConsoleCommandSender console = SandboxConsole.create();
    private final ScoreboardManager scoreboards = new SandboxScoreboards();
    private final ServicesManager services = SandboxServices.create();
    private final Messenger messenger = SandboxMessenger.create();
    private final Map<NamespacedKey, Recipe> recipes = new ConcurrentHashMap<>();
    private final List<World> worlds = new CopyOnWriteArrayList<>();
    private final List<Player> online = new CopyOnWriteArrayList<>();

    static native SandboxServer create(Simulation simulation);

    SandboxServer(Simulation simulation) {
        this.simulation = simulation;
        plugins = SandboxPluginManager.create(simulation.pluginJars());
    }

    @Override
    public Executor getServer() {
        return simulation.loop();
    }

    @Override
    public void openWorld() {
        worlds.add(SandboxWorld.create("world"));
    }

    @Override
    public void addPlugin(Plugin plugin) {
        plugins.add(plugin);
    }

    @Override
    public void registerDeclaredCommands(Plugin plugin) {
        commands.registerDeclared(plugin);
    }

    @Override
    public void reload() {
        simulation.reload();
    }

    @Override
    public void tick() {
        scheduler.tick();
    }

    @Override
    public SimulatedPlayer newPlayer(String name, UUID id) {
        return SandboxPlayer.create(
                name, id, worlds.get(0).getSpawnLocation().add(0.5, 0, 0.5), simulation.connections());
    }

    @Override
    public void setOnline(Player player, boolean isOnline) {
        online.remove(player);
        if (isOnline) online.add(player);
        else ((SandboxPlayer) player).setPlayedBefore();
    }

    @Override
    public String getName() {
        return "sandbox";
    }

    @Override
    public String getMinecraftVersion() {
        return MINECRAFT_VERSION;
    }

    @Override
    public String getVersion() {
        return "sandbox (MC: " + MINECRAFT_VERSION + ")";
    }

    @Override
    public String getBukkitVersion() {
        return MINECRAFT_VERSION + "-R0.1-SNAPSHOT";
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
    public PluginManager getPluginManager() {
        return plugins;
    }

    @Override
    public BukkitScheduler getScheduler() {
        return scheduler;
    }

    @Override
    public int getCurrentTick() {
        return (int) scheduler.now();
    }

    @Override
    public boolean isPrimaryThread() {
        return simulation.loop().isServerThread();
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
    public CommandMap getCommandMap() {
        return commands;
    }

    @Override
    public PluginCommand getPluginCommand(String name) {
        return commands.getCommand(name) instanceof PluginCommand command ? command : null;
    }

    @Override
    public boolean dispatchCommand(CommandSender sender, String line) {
        ServerThread.require("command dispatch");
        return commands.dispatch(sender, line);
    }

    @Override
    public void reloadPermissions() {
        PluginLifecycle.reloadPermissions();
    }

    @Override
    public Component permissionMessage() {
        return Component.text("You do not have permission to run this command.");
    }

    @Override
    public ConsoleCommandSender getConsoleSender() {
        return console;
    }

    @Override
    public Collection<? extends Player> getOnlinePlayers() {
        return Collections.unmodifiableList(online);
    }

    @Override
    public Player getPlayer(UUID id) {
        return first(online, player -> player.getUniqueId().equals(id));
    }

    @Override
    public Player getPlayerExact(String name) {
        return first(online, player -> player.getName().equalsIgnoreCase(name));
    }

    @Override
    public Player getPlayer(String start) {
        return online.stream()
                .filter(player -> player.getName().regionMatches(true, 0, start, 0, start.length()))
                .min(Comparator.comparingInt(player -> player.getName().length()))
                .orElse(null);
    }

    @Override
    public OfflinePlayer[] getOfflinePlayers() {
        return simulation.connections().known().toArray(OfflinePlayer[]::new);
    }

    @Override
    public OfflinePlayer getOfflinePlayerIfCached(String name) {
        return simulation.connections().known(name);
    }

    @Override
    public OfflinePlayer getOfflinePlayer(String name) {
        return Objects.requireNonNullElseGet(
                getOfflinePlayerIfCached(name), () -> SandboxStranger.create(name, Connections.idOf(name)));
    }

    @Override
    public OfflinePlayer getOfflinePlayer(UUID id) {
        return Objects.requireNonNullElseGet(
                first(
                        List.of(getOfflinePlayers()),
                        player -> player.getUniqueId().equals(id)),
                () -> SandboxStranger.create(null, id));
    }

    @Override
    public List<Entity> selectEntities(CommandSender sender, String selector) {
        return Selector.select(sender, selector, worlds.get(0).getEntities());
    }

    @Override
    public List<World> getWorlds() {
        return new ArrayList<>(worlds);
    }

    @Override
    public World getWorld(String name) {
        return first(worlds, world -> world.getName().equalsIgnoreCase(name));
    }

    @Override
    public World getWorld(UUID id) {
        return first(worlds, world -> world.getUID().equals(id));
    }

    @Override
    public World getWorld(NamespacedKey key) {
        return first(worlds, world -> world.getKey().equals(key));
    }

    @Override
    public Inventory createInventory(InventoryHolder holder, int size, Component title) {
        return SandboxInventory.chest(holder, size, title);
    }

    @Override
    public Inventory createInventory(InventoryHolder holder, int size, String title) {
        return createInventory(holder, size, Text.component(title));
    }

    @Override
    public Inventory createInventory(InventoryHolder holder, int size) {
        return createInventory(holder, size, "Chest");
    }

    @Override
    public ChunkGenerator.ChunkData createChunkData(World world) {
        return SandboxChunkData.create();
    }

    @Override
    public BlockData createBlockData(Material material) {
        return SandboxBlockData.defaultOf(material);
    }

    @Override
    public BlockData createBlockData(String text) {
        return SandboxBlockData.parse(text);
    }

    @Override
    public Entity getEntity(UUID id) {
        return first(worlds.get(0).getEntities(), entity -> entity.getUniqueId().equals(id));
    }

    @Override
    public boolean isOwnedByCurrentRegion(Entity entity) {
        return isPrimaryThread();
    }

    @Override
    public ServicesManager getServicesManager() {
        return services;
    }

    @Override
    public Messenger getMessenger() {
        return messenger;
    }

    @Override
    public boolean addRecipe(Recipe recipe) {
        ServerThread.require("Recipe Add");
        NamespacedKey key = ((Keyed) recipe).getKey();
        if (recipes.putIfAbsent(key, recipe) != null)
            throw new IllegalStateException("Duplicate recipe ignored with ID " + key);
        return true;
    }

    @Override
    public Recipe getRecipe(NamespacedKey key) {
        return recipes.get(key);
    }

    /** Of the plugins' recipes. The sandbox has none of Minecraft's. */
    @Override
    public Recipe getCraftingRecipe(ItemStack[] matrix, World world) {
        return first(List.copyOf(recipes.values()), new CraftingGrid(matrix)::fits);
    }

    @Override
    public boolean removeRecipe(NamespacedKey key) {
        return recipes.remove(key) != null;
    }

    @Override
    public ScoreboardManager getScoreboardManager() {
        return scoreboards;
    }

    @Override
    public BossBar createBossBar(String title, BarColor color, BarStyle style, BarFlag... flags) {
        return new Bar(title, color, style, flags);
    }

    @Override
    public Iterable<? extends Audience> audiences() {
        return everybody().toList();
    }

    @Override
    public int broadcast(Component message) {
        return tell(everybody(), message);
    }

    @Override
    public int broadcast(Component message, String permission) {
        return tell(everybody().filter(sender -> sender.hasPermission(permission)), message);
    }

    @Override
    public int broadcastMessage(String message) {
        return broadcast(Text.component(message));
    }

    @Override
    public int broadcast(String message, String permission) {
        return broadcast(Text.component(message), permission);
    }

    private Stream<CommandSender> everybody() {
        return Stream.concat(Stream.of(console), online.stream());
    }

    private static int tell(Stream<CommandSender> recipients, Component message) {
        List<CommandSender> all = recipients.toList();
        all.forEach(recipient -> recipient.sendMessage(message));
        return all.size();
    }

    private static <T> T first(List<T> items, Predicate<T> wanted) {
        return items.stream().filter(wanted).findFirst().orElse(null);
    }
}
