package org.bukkit;

public interface World {
    org.bukkit.block.Block getBlockAt(int x, int y, int z);
}
