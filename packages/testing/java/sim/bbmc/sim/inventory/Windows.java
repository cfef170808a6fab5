package bbmc.sim.inventory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.Item;
import org.bukkit.entity.Player;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.event.inventory.InventoryCloseEvent.Reason;
import org.bukkit.event.inventory.InventoryOpenEvent;
import org.bukkit.event.player.PlayerDropItemEvent;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;
import org.bukkit.inventory.ItemStack;

/** The window that a player has open, and what is on their cursor. */
public final class Windows {
    private final Player player;
    private final View own;
    private volatile View open;
    private volatile ItemStack cursor;

    /** @param grid the crafting grid of the player's own window */
    public Windows(Player player, Inventory grid) {
        this.player = player;
        own = new View(player, grid, Component.text("Crafting"));
        open = own;
    }

    public View current() {
        return open;
    }

    View own() {
        return own;
    }

    public ItemStack cursor() {
        return Stacks.orEmpty(cursor);
    }

    public void setCursor(ItemStack item) {
        cursor = Stacks.copy(item);
    }

    /** @return null if a plugin cancelled it */
    public InventoryView open(Inventory inventory, Component title) {
        closeContainer(Reason.OPEN_NEW);
        View view = new View(player, inventory, title);
        InventoryOpenEvent event = new InventoryOpenEvent(view);
        inventory.getViewers().add(player);
        boolean allowed = false;
        try {
            allowed = event.callEvent();
        } finally {
            if (!allowed) inventory.getViewers().remove(player);
        }
        if (!allowed) return null;
        if (event.titleOverride() != null) view.retitle(event.titleOverride());
        // A handler may have opened another.
        open.getTopInventory().getViewers().remove(player);
        open = view;
        return view;
    }

    /** Closes any window but the player's own, for which there is then no event. */
    public void closeContainer(Reason reason) {
        if (open != own) close(reason);
        else empty(reason);
    }

    public void close(Reason reason) {
        new InventoryCloseEvent(open, reason).callEvent();
        open.getTopInventory().getViewers().remove(player);
        open = own;
        empty(reason);
    }

    /** What is on the cursor or in the grid goes back to the player, or to the ground. */
    private void empty(Reason reason) {
        List<ItemStack> loose =
                new ArrayList<>(Arrays.asList(own.getTopInventory().getContents()));
        loose.add(cursor);
        own.getTopInventory().clear();
        cursor = null;
        boolean gone = reason == Reason.DISCONNECT || reason == Reason.DEATH;
        for (ItemStack item : loose) {
            if (Stacks.count(item) > 0)
                drop(gone ? item : Stacks.add(player.getInventory(), item).get(0));
        }
    }

    /** @return false if a plugin cancelled it, which puts the item back in the inventory */
    public boolean drop(ItemStack item) {
        if (Stacks.count(item) == 0) return true;
        Item entity = player.getWorld().dropItem(player.getLocation(), item);
        if (new PlayerDropItemEvent(player, entity).callEvent()) return true;
        entity.remove();
        Stacks.add(player.getInventory(), entity.getItemStack());
        return false;
    }
}
