package bbmc.mockbukkit;

import bbmc.sim.BukkitYaml;
import bbmc.sim.SimulatedServer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bukkit.Material;
import org.bukkit.WorldCreator;
import org.bukkit.event.world.WorldInitEvent;
import org.bukkit.generator.BiomeProvider;
import org.bukkit.generator.BlockPopulator;
import org.bukkit.generator.ChunkGenerator;
import org.mockbukkit.mockbukkit.world.WorldMock;

/** A world that keeps its generator, biome provider and populators, which MockBukkit's own drops. */
@SuppressWarnings({"unchecked", "removal"}) // WorldMock's raw types and old members.
public final class MockWorld extends WorldMock {
    private final List<BlockPopulator> populators = new CopyOnWriteArrayList<>();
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

    private String setting(String name) {
        return BukkitYaml.text("worlds", getName(), name);
    }
}
