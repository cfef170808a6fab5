package org.bukkit.generator;

import org.bukkit.Material;
import org.bukkit.block.data.BlockData;

public abstract class ChunkGenerator {
    public interface ChunkData {
        int getMinHeight();

        int getMaxHeight();

        void setBlock(int x, int y, int z, BlockData data);

        void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, BlockData data);

        void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, Material material);

        /** Until Minecraft 1.12. */
        void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, int type, int data);
    }
}
