package bbmc.mockbukkit;

import bbmc.sim.BukkitYaml;
import bbmc.sim.ServerThread;
import bbmc.sim.SimulatedServer;
import bbmc.sim.output.Log;
import bbmc.sim.worlds.ChunkTickets;
import bbmc.sim.worlds.SimulatedWorld;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Level;
import org.bukkit.Bukkit;
import org.bukkit.Chunk;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.Sound;
import org.bukkit.SoundCategory;
import org.bukkit.WorldCreator;
import org.bukkit.block.Block;
import org.bukkit.event.world.WorldInitEvent;
import org.bukkit.generator.BiomeProvider;
import org.bukkit.generator.BlockPopulator;
import org.bukkit.generator.ChunkGenerator;
import org.bukkit.plugin.Plugin;
import org.mockbukkit.mockbukkit.block.BlockMock;
import org.mockbukkit.mockbukkit.world.Coordinate;
import org.mockbukkit.mockbukkit.world.WorldMock;

/** A world that keeps its generator, biome provider and populators, which MockBukkit's own drops. */
@SuppressWarnings({"unchecked", "removal"}) // WorldMock's raw types and old members.
public final class MockWorld extends WorldMock implements SimulatedWorld {
    private final Map<Coordinate, MockBlock> blocks = new ConcurrentHashMap<>();
    private final Map<Integer, Material> layers = new ConcurrentHashMap<>();
    private final List<BlockPopulator> populators = new CopyOnWriteArrayList<>();
    private final ChunkTickets tickets = new ChunkTickets();
    private volatile ChunkGenerator generator;
    private volatile BiomeProvider biomes;

    MockWorld() {
        super(Material.STONE, SimulatedServer.MIN_HEIGHT, SimulatedServer.MAX_HEIGHT, SimulatedServer.GROUND);
    }

    MockWorld(WorldCreator creator) {
        super(creator);
    }

    /** What is not given is asked of the plugin that bukkit.yml names. */
    void open(ChunkGenerator givenGenerator, BiomeProvider givenBiomes) {
        generator = givenGenerator != null
                ? givenGenerator
                : WorldCreator.getGeneratorForName(getName(), setting("generator"), null);
        biomes = givenBiomes != null
                ? givenBiomes
                : WorldCreator.getBiomeProviderForName(getName(), setting("biome-provider"), null);
        if (generator != null) {
            if (biomes == null) biomes = generator.getDefaultBiomeProvider(this);
            populators.addAll(generator.getDefaultPopulators(this));
        }
        new WorldInitEvent(this).callEvent();
    }

    @Override
    public ChunkGenerator getGenerator() {
        return generator;
    }

    @Override
    public BiomeProvider getBiomeProvider() {
        return biomes;
    }

    @Override
    public List<BlockPopulator> getPopulators() {
        return populators;
    }

    @Override
    public BlockMock getBlockAt(Coordinate at) {
        Material layer = layers.computeIfAbsent(at.y, y -> createBlock(at).getType());
        return blocks.computeIfAbsent(at, key -> new MockBlock(layer, new Location(this, at.x, at.y, at.z)));
    }

    @Override
    public List<Block> changedBlocks() {
        return blocks.values().stream()
                .filter(MockBlock::hasChanged)
                .map(Block.class::cast)
                .toList();
    }

    @Override
    public CompletableFuture<Chunk> getChunkAtAsync(int x, int z, boolean generate, boolean urgent) {
        // As on Paper, only a chunk that is already loaded can be given at once.
        if (Bukkit.isPrimaryThread() && isChunkLoaded(x, z)) return CompletableFuture.completedFuture(getChunkAt(x, z));
        return CompletableFuture.supplyAsync(
                () -> getChunkAt(x, z), ((SimulatedServer) Bukkit.getServer()).getServer());
    }

    @Override
    public void getChunkAtAsync(int x, int z, boolean generate, boolean urgent, Consumer<? super Chunk> callback) {
        getChunkAtAsync(x, z, generate, urgent).thenAccept(callback).exceptionally(error -> {
            Log.SERVER.log(Level.SEVERE, "Error in the callback of getChunkAtAsync", error.getCause());
            return null;
        });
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
    public void playSound(Location at, Sound sound, SoundCategory category, float volume, float pitch) {
        ServerThread.require("play sound");
        super.playSound(at, sound, category, volume, pitch);
    }

    @Override
    public void playSound(Location at, String sound, SoundCategory category, float volume, float pitch) {
        ServerThread.require("play sound");
        super.playSound(at, sound, category, volume, pitch);
    }

    private String setting(String name) {
        return BukkitYaml.text("worlds", getName(), name);
    }
}
