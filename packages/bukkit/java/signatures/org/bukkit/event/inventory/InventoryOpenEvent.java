package org.bukkit.event.inventory;

public class InventoryOpenEvent extends InventoryEvent {
    public native org.bukkit.entity.HumanEntity getPlayer();

    public native void setCancelled(boolean cancelled);
}
