package org.bukkit.event.inventory;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bukkit.inventory.InventoryView;
import org.bukkit.inventory.ItemStack;

public class InventoryDragEvent extends InventoryInteractEvent {
    private final ItemStack before;
    private final boolean right;
    private final Map<Integer, ItemStack> slots;
    private ItemStack after;

    public InventoryDragEvent(
            InventoryView view, ItemStack after, ItemStack before, boolean right, Map<Integer, ItemStack> slots) {
        super(view);
        this.after = after;
        this.before = before;
        this.right = right;
        this.slots = Collections.unmodifiableMap(slots);
    }

    public Map<Integer, ItemStack> getNewItems() {
        return slots;
    }

    public Set<Integer> getRawSlots() {
        return slots.keySet();
    }

    public Set<Integer> getInventorySlots() {
        return slots.keySet().stream()
                .map(transaction::convertSlot)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public DragType getType() {
        return right ? DragType.SINGLE : DragType.EVEN;
    }

    public ItemStack getOldCursor() {
        return before.clone();
    }

    public ItemStack getCursor() {
        return after;
    }

    public void setCursor(ItemStack item) {
        after = item;
    }
}
