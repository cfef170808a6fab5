package org.bukkit.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.data.BlockData;

/** What a subclass leaves out does nothing. The sandbox's worlds have no generator, so a test calls one itself. */
public abstract class ChunkGenerator {
    public interface ChunkData {
        int getMinHeight();

        int getMaxHeight();

        Material getType(int x, int y, int z);

        BlockData getBlockData(int x, int y, int z);

        void setBlock(int x, int y, int z, Material material);

        void setBlock(int x, int y, int z, BlockData data);

        void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, Material material);

        void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, BlockData data);
    }

    public ChunkGenerator() {}

    public void generateNoise(WorldInfo world, Random random, int x, int z, ChunkData chunk) {}

    public void generateSurface(WorldInfo world, Random random, int x, int z, ChunkData chunk) {}

    public void generateBedrock(WorldInfo world, Random random, int x, int z, ChunkData chunk) {}

    public void generateCaves(WorldInfo world, Random random, int x, int z, ChunkData chunk) {}

    public BiomeProvider getDefaultBiomeProvider(WorldInfo world) {
        return null;
    }

    public List<BlockPopulator> getDefaultPopulators(World world) {
        return new ArrayList<>();
    }

    public Location getFixedSpawnLocation(World world, Random random) {
        return null;
    }

    public boolean shouldGenerateNoise() {
        return false;
    }

    public boolean shouldGenerateNoise(WorldInfo world, Random random, int x, int z) {
        return shouldGenerateNoise();
    }

    public boolean shouldGenerateSurface() {
        return false;
    }

    public boolean shouldGenerateSurface(WorldInfo world, Random random, int x, int z) {
        return shouldGenerateSurface();
    }

    public boolean shouldGenerateCaves() {
        return false;
    }

    public boolean shouldGenerateCaves(WorldInfo world, Random random, int x, int z) {
        return shouldGenerateCaves();
    }

    public boolean shouldGenerateDecorations() {
        return false;
    }

    public boolean shouldGenerateDecorations(WorldInfo world, Random random, int x, int z) {
        return shouldGenerateDecorations();
    }

    public boolean shouldGenerateMobs() {
        return false;
    }

    public boolean shouldGenerateMobs(WorldInfo world, Random random, int x, int z) {
        return shouldGenerateMobs();
    }

    public boolean shouldGenerateStructures() {
        return false;
    }

    public boolean shouldGenerateStructures(WorldInfo world, Random random, int x, int z) {
        return shouldGenerateStructures();
    }
}
