package bbmc.bukkit;

import java.util.List;
import org.bukkit.entity.HumanEntity;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryHolder;
import org.bukkit.inventory.ItemStack;

/** One showing of a menu to one player. Once it is released it is empty for good, and cannot be opened again. */
public final class MenuWindow implements InventoryHolder, Runnable {
    /** The side that TypeScript implements. */
    public interface Handler {
        void click(int slot, Object type);

        void closed();
    }

    final HumanEntity player;
    volatile Handler handler;
    private volatile Inventory inventory;

    public MenuWindow(HumanEntity player, Handler handler) {
        this.player = player;
        this.handler = handler;
    }

    @Override
    public Inventory getInventory() {
        return inventory;
    }

    /** The inventory is made after its holder. */
    public void hold(Inventory made) {
        inventory = made;
    }

    public synchronized void put(int slot, ItemStack icon) {
        if (handler != null) inventory.setItem(slot, icon);
    }

    /** The server is asked, as it replaces the window of a player who is asleep with no event. */
    public boolean isOpen() {
        return handler != null && inventory.getViewers().stream().anyMatch(this::isFor);
    }

    boolean isFor(HumanEntity viewer) {
        return viewer.getUniqueId().equals(player.getUniqueId());
    }

    /** Gives the handler, the first time. */
    synchronized Handler release() {
        Handler last = handler;
        handler = null;
        inventory.clear();
        return last;
    }

    /** Closes it. The icons go first, so that there is nothing to take if the server will not close it at once. */
    @Override
    public void run() {
        release();
        for (HumanEntity viewer : List.copyOf(inventory.getViewers())) viewer.closeInventory();
    }
}
