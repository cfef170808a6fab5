package bbmc.bukkit;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.bukkit.event.Event;
import org.bukkit.event.Listener;
import org.bukkit.event.inventory.InventoryClickEvent;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.event.inventory.InventoryEvent;
import org.bukkit.event.inventory.InventoryInteractEvent;
import org.bukkit.event.inventory.InventoryOpenEvent;
import org.bukkit.event.player.PlayerQuitEvent;
import org.bukkit.inventory.Inventory;
import org.bukkit.plugin.EventExecutor;

/**
 * Keeps items from entering or leaving a plugin's menus, with no JavaScript. While a player has a menu open, each of
 * their clicks and drags is cancelled: also in their own inventory, from which a shift-click or a double click reaches
 * the menu. It is cancelled before other listeners see it, and again after them. Only then does the plugin hear of it.
 *
 * <p>The plugin never hears of a drag. Paper has taken the dragged items off the cursor by then, and loses them if the
 * window is closed during that event.
 */
public final class MenuGuard implements Listener {
    public final EventExecutor first = (listener, event) -> refuse(event);
    public final EventExecutor last = (listener, event) -> finish(event);

    private final Screens screens;
    private final Map<UUID, MenuWindow> windows = new ConcurrentHashMap<>();
    /** Asking a chest for its holder copies the whole block, so only inventories of this class are asked. */
    private volatile Class<?> inventoryClass;

    public MenuGuard(Screens screens) {
        this.screens = screens;
    }

    /** Gives whether the player now sees it. Any listener may have refused, or opened something else. */
    public boolean show(MenuWindow window) {
        inventoryClass = window.getInventory().getClass();
        if (screens.add(window.player, window)) window.player.openInventory(window.getInventory());
        if (!window.isOpen()) {
            screens.forget(window);
            window.run();
            return false;
        }
        // Glowstone fires no event for a window that another replaces.
        MenuWindow replaced = windows.put(window.player.getUniqueId(), window);
        if (replaced != null) closed(replaced);
        return true;
    }

    private MenuWindow windowOf(InventoryEvent event) {
        Inventory top = event.getInventory();
        return top != null && top.getClass() == inventoryClass && top.getHolder() instanceof MenuWindow window
                ? window
                : null;
    }

    private void refuse(Event event) {
        if (event instanceof InventoryInteractEvent action) {
            // A creative player's action names their own inventory, whatever is open.
            MenuWindow own = windows.get(action.getWhoClicked().getUniqueId());
            if (windowOf(action) != null || own != null && own.isOpen()) action.setCancelled(true);
        } else if (event instanceof InventoryOpenEvent opening) {
            MenuWindow window = windowOf(opening);
            if (window != null && (window.handler == null || !window.isFor(opening.getPlayer())))
                opening.setCancelled(true);
        }
    }

    private void finish(Event event) {
        refuse(event);
        if (event instanceof InventoryClickEvent click) {
            MenuWindow window = windowOf(click);
            MenuWindow.Handler handler = window == null ? null : window.handler;
            if (handler != null && window.isFor(click.getWhoClicked()))
                handler.click(click.getRawSlot(), click.getClick());
        } else if (event instanceof InventoryCloseEvent closing) {
            MenuWindow window = windowOf(closing);
            if (window != null && window.isFor(closing.getPlayer())) closed(window);
        } else if (event instanceof PlayerQuitEvent quit) {
            MenuWindow window = windows.get(quit.getPlayer().getUniqueId());
            if (window != null) closed(window);
        }
    }

    private void closed(MenuWindow window) {
        windows.remove(window.player.getUniqueId(), window);
        screens.forget(window);
        MenuWindow.Handler handler = window.release();
        if (handler != null) handler.closed();
    }
}
