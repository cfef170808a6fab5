package org.bukkit.event.inventory;

import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;
import org.bukkit.inventory.ItemStack;

public class InventoryClickEvent extends InventoryInteractEvent {
    private final InventoryType.SlotType slotType;
    private final int raw;
    private final ClickType click;
    private final InventoryAction action;
    private final int key;

    public InventoryClickEvent(
            InventoryView view, InventoryType.SlotType type, int slot, ClickType click, InventoryAction action) {
        this(view, type, slot, click, action, -1);
    }

    public InventoryClickEvent(
            InventoryView view,
            InventoryType.SlotType type,
            int slot,
            ClickType click,
            InventoryAction action,
            int key) {
        super(view);
        slotType = type;
        raw = slot;
        this.click = click;
        this.action = action;
        this.key = key;
    }

    public InventoryType.SlotType getSlotType() {
        return slotType;
    }

    public int getRawSlot() {
        return raw;
    }

    public int getSlot() {
        return transaction.convertSlot(raw);
    }

    public Inventory getClickedInventory() {
        return transaction.getInventory(raw);
    }

    public ClickType getClick() {
        return click;
    }

    public InventoryAction getAction() {
        return action;
    }

    public int getHotbarButton() {
        return key;
    }

    public boolean isLeftClick() {
        return click.isLeftClick();
    }

    public boolean isRightClick() {
        return click.isRightClick();
    }

    public boolean isShiftClick() {
        return click.isShiftClick();
    }

    public ItemStack getCurrentItem() {
        return transaction.getItem(raw);
    }

    public void setCurrentItem(ItemStack item) {
        transaction.setItem(raw, item);
    }

    public ItemStack getCursor() {
        return transaction.getCursor();
    }

    public void setCursor(ItemStack item) {
        transaction.setCursor(item);
    }
}
