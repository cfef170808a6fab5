package org.bukkit.event.inventory;

import java.util.List;
import org.bukkit.entity.HumanEntity;
import org.bukkit.event.Event;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;

public class InventoryEvent extends Event {
    protected InventoryView transaction;

    public InventoryEvent(InventoryView view) {
        transaction = view;
    }

    public InventoryView getView() {
        return transaction;
    }

    public Inventory getInventory() {
        return transaction.getTopInventory();
    }

    public List<HumanEntity> getViewers() {
        return getInventory().getViewers();
    }
}
