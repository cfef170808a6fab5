package org.bukkit.event.inventory;

public class InventoryInteractEvent extends InventoryEvent {
    public native org.bukkit.entity.HumanEntity getWhoClicked();

    public native void setCancelled(boolean cancelled);
}
