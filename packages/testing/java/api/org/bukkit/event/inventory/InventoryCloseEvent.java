package org.bukkit.event.inventory;

import org.bukkit.entity.HumanEntity;
import org.bukkit.inventory.InventoryView;

public class InventoryCloseEvent extends InventoryEvent {
    public enum Reason {
        DEATH,
        DISCONNECT,
        OPEN_NEW,
        PLAYER,
        PLUGIN,
        UNKNOWN
    }

    private final Reason reason;

    public InventoryCloseEvent(InventoryView view, Reason reason) {
        super(view);
        this.reason = reason;
    }

    public final HumanEntity getPlayer() {
        return transaction.getPlayer();
    }

    public Reason getReason() {
        return reason;
    }
}
