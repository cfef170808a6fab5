package org.bukkit.block.data;

public interface BlockData extends Cloneable {
    org.bukkit.Material getMaterial();

    String getAsString();

    BlockData clone();
}
