package org.bukkit.generator;

import org.bukkit.block.data.BlockData;

public abstract class ChunkGenerator {
    public interface ChunkData {
        int getMinHeight();

        int getMaxHeight();

        void setBlock(int x, int y, int z, BlockData data);

        void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, BlockData data);

        /** Until Minecraft 1.12. */
        void setBlock(int x, int y, int z, int type, byte data);
    }
}
