package org.bukkit.entity;

import io.papermc.paper.threadedregions.scheduler.EntityScheduler;
import java.util.UUID;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;

public interface HumanEntity extends org.bukkit.command.CommandSender {
    UUID getUniqueId();

    void closeInventory();

    EntityScheduler getScheduler();

    InventoryView openInventory(Inventory inventory);
}
