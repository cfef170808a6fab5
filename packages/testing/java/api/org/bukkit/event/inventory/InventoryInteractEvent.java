package org.bukkit.event.inventory;

import org.bukkit.entity.HumanEntity;
import org.bukkit.event.Cancellable;
import org.bukkit.event.Event;
import org.bukkit.inventory.InventoryView;

public abstract class InventoryInteractEvent extends InventoryEvent implements Cancellable {
    private Event.Result result = Event.Result.DEFAULT;

    public InventoryInteractEvent(InventoryView view) {
        super(view);
    }

    public HumanEntity getWhoClicked() {
        return transaction.getPlayer();
    }

    public Event.Result getResult() {
        return result;
    }

    public void setResult(Event.Result result) {
        this.result = result;
    }

    @Override
    public boolean isCancelled() {
        return result == Event.Result.DENY;
    }

    @Override
    public void setCancelled(boolean cancel) {
        result = cancel ? Event.Result.DENY : Event.Result.ALLOW;
    }
}
