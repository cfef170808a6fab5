package bbmc.sandbox;

import static bbmc.sim.SimulatedServer.MAX_HEIGHT;
import static bbmc.sim.SimulatedServer.MIN_HEIGHT;

import java.util.Arrays;
import org.bukkit.Material;
import org.bukkit.block.data.BlockData;
import org.bukkit.generator.ChunkGenerator;

/** A chunk for a generator to fill, which starts as air. What lies outside it is air, and cannot be set. */
public abstract class SandboxChunkData implements ChunkGenerator.ChunkData {
    /** A layer or a block that was never set is null. */
    private final BlockData[][] layers = new BlockData[MAX_HEIGHT - MIN_HEIGHT][];

    static native SandboxChunkData create();

    SandboxChunkData() {}

    @Override
    public int getMinHeight() {
        return MIN_HEIGHT;
    }

    @Override
    public int getMaxHeight() {
        return MAX_HEIGHT;
    }

    @Override
    public Material getType(int x, int y, int z) {
        return getBlockData(x, y, z).getMaterial();
    }

    @Override
    public BlockData getBlockData(int x, int y, int z) {
        BlockData[] layer = holds(x, y, z) ? layers[y - MIN_HEIGHT] : null;
        BlockData set = layer == null ? null : layer[z * 16 + x];
        return set == null ? SandboxBlockData.defaultOf(Material.AIR) : set;
    }

    @Override
    public void setBlock(int x, int y, int z, Material material) {
        setBlock(x, y, z, SandboxBlockData.defaultOf(material));
    }

    @Override
    public void setBlock(int x, int y, int z, BlockData data) {
        if (holds(x, y, z)) layerAt(y)[z * 16 + x] = data;
    }

    @Override
    public void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, Material material) {
        setRegion(fromX, fromY, fromZ, toX, toY, toZ, SandboxBlockData.defaultOf(material));
    }

    @Override
    public void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, BlockData data) {
        int west = Math.max(fromX, 0), east = Math.min(toX, 16);
        for (int y = Math.max(fromY, MIN_HEIGHT); west < east && y < Math.min(toY, MAX_HEIGHT); y++) {
            for (int z = Math.max(fromZ, 0); z < Math.min(toZ, 16); z++)
                Arrays.fill(layerAt(y), z * 16 + west, z * 16 + east, data);
        }
    }

    private BlockData[] layerAt(int y) {
        if (layers[y - MIN_HEIGHT] == null) layers[y - MIN_HEIGHT] = new BlockData[256];
        return layers[y - MIN_HEIGHT];
    }

    private static boolean holds(int x, int y, int z) {
        return (x | z) >>> 4 == 0 && ChunkBlocks.holds(y);
    }
}
