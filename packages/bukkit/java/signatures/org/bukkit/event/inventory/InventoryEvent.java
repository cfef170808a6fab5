package org.bukkit.event.inventory;

public class InventoryEvent extends org.bukkit.event.Event {
    public native org.bukkit.inventory.Inventory getInventory();
}
