package bbmc.sandbox;

import static bbmc.sim.SimulatedServer.MAX_HEIGHT;
import static bbmc.sim.SimulatedServer.MIN_HEIGHT;

import org.bukkit.Material;
import org.bukkit.block.data.BlockData;
import org.bukkit.generator.ChunkGenerator;

/** A chunk for a generator to fill, which starts as air. What lies outside it is air, and cannot be set. */
public abstract class SandboxChunkData implements ChunkGenerator.ChunkData {
    private final ChunkBlocks blocks = new ChunkBlocks(0, 0);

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
        BlockData set = holds(x, y, z) ? blocks.placedAt(x, y, z) : null;
        return set == null ? SandboxBlockData.defaultOf(Material.AIR) : set;
    }

    @Override
    public void setBlock(int x, int y, int z, Material material) {
        setBlock(x, y, z, SandboxBlockData.defaultOf(material));
    }

    @Override
    public void setBlock(int x, int y, int z, BlockData data) {
        if (holds(x, y, z)) blocks.set(x, y, z, data);
    }

    @Override
    public void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, Material material) {
        setRegion(fromX, fromY, fromZ, toX, toY, toZ, SandboxBlockData.defaultOf(material));
    }

    @Override
    public void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, BlockData data) {
        int west = Math.max(fromX, 0), east = Math.min(toX, 16);
        for (int y = Math.max(fromY, MIN_HEIGHT); west < east && y < Math.min(toY, MAX_HEIGHT); y++) {
            for (int z = Math.max(fromZ, 0); z < Math.min(toZ, 16); z++) blocks.setRow(west, east, y, z, data);
        }
    }

    private static boolean holds(int x, int y, int z) {
        return (x | z) >>> 4 == 0 && ChunkBlocks.holds(y);
    }
}
