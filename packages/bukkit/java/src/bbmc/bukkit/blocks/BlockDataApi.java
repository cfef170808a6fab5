package bbmc.bukkit.blocks;

import org.bukkit.Bukkit;
import org.bukkit.ChunkSnapshot;
import org.bukkit.Material;
import org.bukkit.block.Block;
import org.bukkit.block.data.BlockData;
import org.bukkit.generator.ChunkGenerator.ChunkData;

/** Minecraft 1.13 and later, where a state is a BlockData. */
final class BlockDataApi implements StateApi {
    @Override
    public Object defaultOf(Material material) {
        return Bukkit.createBlockData(material);
    }

    @Override
    public boolean varies(Material material) {
        return text(defaultOf(material)).endsWith("]");
    }

    @Override
    public Object parse(String text) {
        return Bukkit.createBlockData(text);
    }

    @Override
    public String text(Object state) {
        return ((BlockData) state).getAsString();
    }

    @Override
    public Material materialOf(Object state) {
        return ((BlockData) state).getMaterial();
    }

    @Override
    public Object copy(Object state) {
        return ((BlockData) state).clone();
    }

    @Override
    public Object stateOf(Block block) {
        return block.getBlockData();
    }

    @Override
    public Object stateOf(ChunkSnapshot chunk, int x, int y, int z) {
        return chunk.getBlockData(x, y, z);
    }

    /** World.setBlockData would spare the Block, but always applies physics. */
    @Override
    public void place(Block block, Object state, boolean physics) {
        block.setBlockData((BlockData) state, physics);
    }

    @Override
    public void fill(ChunkData chunk, int x, int y, int z, int sizeX, int sizeY, int sizeZ, Object state) {
        if (sizeX * sizeY * sizeZ == 1) chunk.setBlock(x, y, z, (BlockData) state);
        else chunk.setRegion(x, y, z, x + sizeX, y + sizeY, z + sizeZ, (BlockData) state);
    }
}
