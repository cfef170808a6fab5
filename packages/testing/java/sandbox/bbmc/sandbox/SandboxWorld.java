package bbmc.sandbox;

import bbmc.sandbox.items.SandboxItem;
import bbmc.sim.ServerThread;
import bbmc.sim.SimulatedServer;
import bbmc.sim.worlds.ChunkTickets;
import bbmc.sim.worlds.SimulatedWorld;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.kyori.adventure.audience.Audience;
import org.bukkit.Bukkit;
import org.bukkit.Chunk;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.NamespacedKey;
import org.bukkit.Sound;
import org.bukkit.block.Block;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Item;
import org.bukkit.entity.Player;
import org.bukkit.inventory.ItemStack;
import org.bukkit.plugin.Plugin;

/** A flat world that remembers only the blocks that were set. */
public abstract class SandboxWorld implements SimulatedWorld {
    record Position(int x, int y, int z) {}

    private final Map<Long, ChunkBlocks> chunks = new ConcurrentHashMap<>();
    private final ChunkTickets tickets = new ChunkTickets();
    private final List<Entity> items = new CopyOnWriteArrayList<>();
    private final String name;

    static native SandboxWorld create(String name);

    SandboxWorld(String name) {
        this.name = name;
    }

    BlockData dataAt(Position at) {
        ChunkBlocks chunk = chunks.get(keyOf(at.x() >> 4, at.z() >> 4));
        return (chunk == null ? ChunkBlocks.UNTOUCHED : chunk).get(at.x() & 15, at.y(), at.z() & 15);
    }

    void setDataAt(Position at, BlockData data) {
        ServerThread.require("block onPlace");
        chunks.computeIfAbsent(keyOf(at.x() >> 4, at.z() >> 4), key -> new ChunkBlocks(at.x() >> 4, at.z() >> 4))
                .set(at.x() & 15, at.y(), at.z() & 15, data);
    }

    ChunkBlocks copyOfChunk(int x, int z) {
        return chunks.getOrDefault(keyOf(x, z), ChunkBlocks.UNTOUCHED).copy();
    }

    private static long keyOf(int chunkX, int chunkZ) {
        return ((long) chunkX << 36) + chunkZ;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public UUID getUID() {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public long getSeed() {
        return 0;
    }

    @Override
    public int getMinHeight() {
        return SimulatedServer.MIN_HEIGHT;
    }

    @Override
    public int getMaxHeight() {
        return SimulatedServer.MAX_HEIGHT;
    }

    @Override
    public Location getSpawnLocation() {
        return new Location(this, 0, SimulatedServer.GROUND + 1, 0);
    }

    @Override
    public Block getBlockAt(int x, int y, int z) {
        return SandboxBlock.create(this, new Position(x, y, z));
    }

    @Override
    public Block getBlockAt(Location at) {
        return getBlockAt(at.getBlockX(), at.getBlockY(), at.getBlockZ());
    }

    @Override
    public Material getType(int x, int y, int z) {
        return dataAt(new Position(x, y, z)).getMaterial();
    }

    @Override
    public void setType(int x, int y, int z, Material type) {
        getBlockAt(x, y, z).setType(type);
    }

    @Override
    public Chunk getChunkAt(int x, int z) {
        return SandboxChunk.create(this, x, z);
    }

    @Override
    public CompletableFuture<Chunk> getChunkAtAsync(int x, int z) {
        return ServerThread.supply(() -> getChunkAt(x, z));
    }

    @Override
    public boolean addPluginChunkTicket(int x, int z, Plugin plugin) {
        return tickets.add(getChunkAt(x, z), plugin);
    }

    @Override
    public boolean removePluginChunkTicket(int x, int z, Plugin plugin) {
        return tickets.remove(x, z, plugin);
    }

    @Override
    public void removePluginChunkTickets(Plugin plugin) {
        tickets.removeAll(plugin);
    }

    @Override
    public Collection<Plugin> getPluginChunkTickets(int x, int z) {
        return tickets.holders(x, z);
    }

    @Override
    public List<Player> getPlayers() {
        return new ArrayList<>(Bukkit.getOnlinePlayers());
    }

    @Override
    public Iterable<? extends Audience> audiences() {
        return getPlayers();
    }

    @Override
    public String toString() {
        return "SandboxWorld{name=" + name + "}";
    }

    @Override
    public List<Block> changedBlocks() {
        return chunks.values().stream()
                .flatMap(ChunkBlocks::changed)
                .<Block>map(position -> SandboxBlock.create(this, position))
                .toList();
    }

    @Override
    public NamespacedKey getKey() {
        return NamespacedKey.minecraft("overworld");
    }

    @Override
    public List<Entity> getEntities() {
        return Stream.concat(getPlayers().stream(), items.stream()).collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public Item dropItem(Location at, ItemStack stack) {
        ServerThread.require("entity add");
        Item item = SandboxItem.create(at, stack, items);
        items.add(item);
        return item;
    }

    @Override
    public Item dropItemNaturally(Location at, ItemStack stack) {
        return dropItem(at, stack);
    }

    @Override
    public void playSound(Location at, Sound sound, float volume, float pitch) {
        playSound(at, sound.getKey().toString(), volume, pitch);
    }

    @Override
    public void playSound(Location at, String sound, float volume, float pitch) {
        ServerThread.require("play sound");
        getPlayers().forEach(player -> player.playSound(at, sound, volume, pitch));
    }
}
