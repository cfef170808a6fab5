package org.bukkit.event.inventory;

public class InventoryClickEvent extends InventoryInteractEvent {
    public native int getRawSlot();

    public native ClickType getClick();
}
