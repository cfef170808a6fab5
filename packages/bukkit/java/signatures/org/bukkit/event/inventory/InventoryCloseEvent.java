package org.bukkit.event.inventory;

public class InventoryCloseEvent extends InventoryEvent {
    public native org.bukkit.entity.HumanEntity getPlayer();
}
