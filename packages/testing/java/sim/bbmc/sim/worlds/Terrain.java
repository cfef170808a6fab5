package bbmc.sim.worlds;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.bukkit.Bukkit;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.generator.BiomeProvider;
import org.bukkit.generator.BlockPopulator;
import org.bukkit.generator.ChunkGenerator;
import org.bukkit.generator.ChunkGenerator.ChunkData;
import org.bukkit.generator.LimitedRegion;

/** Makes the calls for one chunk in Paper's order. The chunk is not kept. */
final class Terrain {
    private final World world;
    private final ChunkGenerator generator;
    private final BiomeProvider biomes;

    Terrain(World world) {
        this.world = world;
        generator = world.getGenerator();
        biomes = world.getBiomeProvider();
    }

    /** Gives whether the chunk has any block. A world with no generator is stone. */
    boolean generate(int x, int z) {
        Random random = new Random(world.getSeed() + 31L * x + z);
        AtomicBoolean filled = new AtomicBoolean(generator == null);
        ChunkData blocks = Bukkit.createChunkData(world);
        ChunkData chunk = proxy(ChunkData.class, (self, method, args) -> {
            if (method.getName().startsWith("set")) filled.set(true);
            try {
                return method.invoke(blocks, args);
            } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
            }
        });
        if (biomes != null) biomes.getBiome(world, x * 16, world.getMinHeight(), z * 16);
        if (generator != null) {
            generator.generateNoise(world, random, x, z, chunk);
            generator.generateSurface(world, random, x, z, chunk);
            generator.generateBedrock(world, random, x, z, chunk);
            generator.generateCaves(world, random, x, z, chunk);
        }
        for (BlockPopulator populator : world.getPopulators())
            populator.populate(world, random, x, z, region(chunk, x, z));
        return filled.get();
    }

    private static LimitedRegion region(ChunkData chunk, int x, int z) {
        return proxy(LimitedRegion.class, (self, method, args) -> {
            String name = method.getName();
            if (name.matches("getCenterChunk[XZ]")) return name.endsWith("X") ? x : z;
            if (!name.matches("[gs]etType|isInRegion") || args.length < 3)
                throw new UnsupportedOperationException(
                        "A simulated server does not implement this LimitedRegion." + name + ".");
            int dx = (int) args[0] - x * 16, y = (int) args[1], dz = (int) args[2] - z * 16;
            if (name.equals("isInRegion")) return dx >> 4 == 0 && dz >> 4 == 0;
            if (name.equals("getType")) return chunk.getType(dx, y, dz);
            chunk.setBlock(dx, y, dz, (Material) args[3]);
            return null;
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        InvocationHandler withIdentity = (self, method, args) -> method.getDeclaringClass() == Object.class
                ? method.invoke(handler, args)
                : handler.invoke(self, method, args);
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, withIdentity));
    }
}
