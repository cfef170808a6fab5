package bbmc.sandbox;

import org.bukkit.ChunkSnapshot;
import org.bukkit.Material;
import org.bukkit.block.data.BlockData;

/** The blocks that a chunk had. */
public abstract class SandboxChunkSnapshot implements ChunkSnapshot {
    private final ChunkBlocks blocks;

    static native SandboxChunkSnapshot create(ChunkBlocks blocks);

    SandboxChunkSnapshot(ChunkBlocks blocks) {
        this.blocks = blocks;
    }

    @Override
    public Material getBlockType(int x, int y, int z) {
        return getBlockData(x, y, z).getMaterial();
    }

    @Override
    public BlockData getBlockData(int x, int y, int z) {
        if ((x | z) >> 4 != 0 || !ChunkBlocks.holds(y))
            throw new IllegalArgumentException(x + ", " + y + ", " + z + " is not a block of a chunk");
        return blocks.get(x, y, z);
    }
}
