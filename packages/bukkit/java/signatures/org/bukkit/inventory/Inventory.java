package org.bukkit.inventory;

public interface Inventory {
    InventoryHolder getHolder();

    java.util.List<org.bukkit.entity.HumanEntity> getViewers();

    void setItem(int slot, ItemStack item);

    void clear();
}
