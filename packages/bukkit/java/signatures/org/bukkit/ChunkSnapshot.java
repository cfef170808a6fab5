package org.bukkit;

public interface ChunkSnapshot {
    Material getBlockType(int x, int y, int z);

    org.bukkit.block.data.BlockData getBlockData(int x, int y, int z);
}
