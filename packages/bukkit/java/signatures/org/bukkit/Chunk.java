package org.bukkit;

public interface Chunk {
    ChunkSnapshot getChunkSnapshot(boolean heights, boolean biomes, boolean climate);

    ChunkSnapshot getChunkSnapshot(boolean heights, boolean biomes, boolean climate, boolean light);
}
