package org.bukkit.event.inventory;

import net.kyori.adventure.text.Component;
import org.bukkit.entity.HumanEntity;
import org.bukkit.inventory.InventoryView;

public class InventoryOpenEvent extends InventoryEvent {
    private Component title;

    public InventoryOpenEvent(InventoryView view) {
        super(view);
    }

    public final HumanEntity getPlayer() {
        return transaction.getPlayer();
    }

    public Component titleOverride() {
        return title;
    }

    public void titleOverride(Component title) {
        this.title = title;
    }
}
