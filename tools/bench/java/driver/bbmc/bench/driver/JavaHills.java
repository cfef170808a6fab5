package bbmc.bench.driver;

import java.util.Random;
import org.bukkit.Bukkit;
import org.bukkit.Material;
import org.bukkit.block.data.BlockData;
import org.bukkit.generator.ChunkGenerator;
import org.bukkit.generator.WorldInfo;

/** workloads/terrain.ts, as a careful author of a Java plugin would write it. */
final class JavaHills extends ChunkGenerator {
    static final int HEIGHT = 128;
    private static final int SEA_LEVEL = 62;
    private static final double[] LATTICE = new double[32 * 32 * 32];

    static {
        long seed = 1;
        for (int i = 0; i < LATTICE.length; i++) {
            seed = seed * 16807 % 2147483647;
            LATTICE[i] = seed / 2147483647.0;
        }
    }

    private final BlockData stone = Bukkit.createBlockData(Material.STONE);
    private final BlockData water = Bukkit.createBlockData(Material.WATER);

    @Override
    public void generateNoise(WorldInfo world, Random random, int chunkX, int chunkZ, ChunkData chunk) {
        for (int i = 0; i < 256 * HEIGHT; i++) {
            int x = chunkX * 16 + (i & 15), y = i >> 8, z = i >> 4 & 15;
            double surface = 0, step = 1 / 32.0;
            for (int scale = 64; scale >= 16; scale >>= 1, step *= 2)
                surface += noise(x * step, y * step, z * step) * scale;
            if (y < surface) chunk.setBlock(i & 15, y, z, stone);
            else if (y <= SEA_LEVEL) chunk.setBlock(i & 15, y, z, water);
        }
    }

    private static double noise(double x, double y, double z) {
        int west = (int) x, low = (int) y, north = (int) z;
        double alongWeight = ease(x - west), acrossWeight = ease(z - north);
        double from = across(west, low, north, alongWeight, acrossWeight);
        return from + (across(west, low + 1, north, alongWeight, acrossWeight) - from) * ease(y - low);
    }

    private static double across(int x, int y, int z, double alongWeight, double weight) {
        double from = along(x, y, z, alongWeight);
        return from + (along(x, y, z + 1, alongWeight) - from) * weight;
    }

    private static double along(int x, int y, int z, double weight) {
        int row = (y & 31) << 10 | (z & 31) << 5;
        double from = LATTICE[row | x & 31];
        return from + (LATTICE[row | x + 1 & 31] - from) * weight;
    }

    private static double ease(double fraction) {
        return fraction * fraction * (3 - 2 * fraction);
    }
}
