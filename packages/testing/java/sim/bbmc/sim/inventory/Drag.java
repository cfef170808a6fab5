package bbmc.sim.inventory;

import static bbmc.sim.inventory.Stacks.count;
import static bbmc.sim.inventory.Stacks.sized;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bukkit.event.inventory.ClickType;
import org.bukkit.event.inventory.InventoryDragEvent;
import org.bukkit.inventory.ItemStack;

/** Spreads what is on the cursor over slots: evenly with the left button, and one each with the right. */
public final class Drag {
    private Drag() {}

    /** @return whether a plugin cancelled it */
    public static boolean run(Windows windows, List<Integer> over, boolean right) {
        View view = windows.current();
        ItemStack held = Stacks.copy(windows.cursor());
        if (held == null) return false;
        List<Integer> slots = over.stream()
                .distinct()
                .filter(raw -> count(view.getItem(raw)) == 0 || Stacks.alike(view.getItem(raw), held))
                .filter(raw -> view.limit(raw, held) > 0)
                .limit(count(held))
                .toList();
        if (slots.isEmpty()) return false;
        // The game takes a drag over one slot for a click.
        if (slots.size() == 1)
            return new Click(windows, slots.get(0), right ? ClickType.RIGHT : ClickType.LEFT, -1)
                    .run()
                    .isCancelled();

        Map<Integer, ItemStack> after = new LinkedHashMap<>();
        int left = count(held);
        for (int raw : slots) {
            int has = count(view.getItem(raw));
            int put = Math.max(0, Math.min(right ? 1 : count(held) / slots.size(), view.limit(raw, held) - has));
            after.put(raw, sized(held, has + put));
            left -= put;
        }
        // Handlers already find the remainder on the cursor.
        windows.setCursor(sized(held, left));
        InventoryDragEvent event = new InventoryDragEvent(view, sized(held, left), held, right, after);
        boolean allowed = event.callEvent();
        if (allowed) after.forEach(view::setItem);
        if (windows.current() == view) windows.setCursor(allowed ? event.getCursor() : held);
        else if (!allowed)
            windows.drop(
                    left == count(held)
                            ? null
                            : Stacks.add(view.getBottomInventory(), sized(held, count(held) - left))
                                    .get(0));
        return !allowed;
    }
}
