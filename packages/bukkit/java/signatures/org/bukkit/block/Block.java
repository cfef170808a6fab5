package org.bukkit.block;

import org.bukkit.Material;
import org.bukkit.block.data.BlockData;

public interface Block {
    Material getType();

    void setType(Material type, boolean physics);

    BlockData getBlockData();

    void setBlockData(BlockData data, boolean physics);

    byte getData();

    /** Until Minecraft 1.12. */
    boolean setTypeIdAndData(int type, byte data, boolean physics);
}
