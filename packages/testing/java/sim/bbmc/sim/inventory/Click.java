package bbmc.sim.inventory;

import static bbmc.sim.inventory.Stacks.alike;
import static bbmc.sim.inventory.Stacks.count;
import static bbmc.sim.inventory.Stacks.sized;

import java.util.stream.IntStream;
import org.bukkit.GameMode;
import org.bukkit.event.inventory.ClickType;
import org.bukkit.event.inventory.InventoryAction;
import org.bukkit.event.inventory.InventoryClickEvent;
import org.bukkit.event.inventory.InventoryCreativeEvent;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.ItemStack;

/** One click in a window: the event, and unless that is cancelled, what the game does to the slots and the cursor. */
public final class Click {
    /** What a click would do to the window as it is now. */
    private record Plan(InventoryAction action, Runnable effect) {
        static final Plan NOTHING = new Plan(InventoryAction.NOTHING, () -> {});
    }

    private final Windows windows;
    private final View view;
    private final int raw;
    private final ClickType type;
    private final int key;

    /** @param key the hotbar's slot for a number key, and otherwise -1 */
    public Click(Windows windows, int raw, ClickType type, int key) {
        this.windows = windows;
        this.view = windows.current();
        this.raw = raw;
        this.type = type;
        this.key = key;
    }

    public InventoryClickEvent run() {
        InventoryClickEvent event =
                new InventoryClickEvent(view, view.getSlotType(raw), raw, type, plan().action(), key);
        // Handlers may change the slots, so the plan is made again.
        if (event.callEvent() && windows.current() == view) plan().effect().run();
        return event;
    }

    /** A player in creative mode writes to the slots of their own window, whichever is open. */
    public static InventoryClickEvent creative(Windows windows, int raw, ItemStack item) {
        View own = windows.own();
        InventoryCreativeEvent event = new InventoryCreativeEvent(own, own.getSlotType(raw), raw, Stacks.orEmpty(item));
        if (event.callEvent()) own.setItem(raw, event.getCursor());
        return event;
    }

    private Plan plan() {
        ItemStack held = Stacks.copy(windows.cursor());
        ItemStack there = Stacks.copy(view.getItem(raw));
        boolean left = type == ClickType.LEFT;
        if (left || type == ClickType.RIGHT) return raw < 0 ? dropCursor(held, left) : press(held, there, left);
        if (raw < 0) return Plan.NOTHING;
        return switch (type) {
            case SHIFT_LEFT, SHIFT_RIGHT ->
                there == null ? Plan.NOTHING : new Plan(InventoryAction.MOVE_TO_OTHER_INVENTORY, () -> shift(there));
            case NUMBER_KEY -> swap(there, key);
            case SWAP_OFFHAND -> swap(there, View.OFF_HAND);
            case DOUBLE_CLICK -> collect(held, there);
            case DROP -> dropSlot(held, there, InventoryAction.DROP_ONE_SLOT, 1);
            case CONTROL_DROP -> dropSlot(held, there, InventoryAction.DROP_ALL_SLOT, count(there));
            case MIDDLE ->
                held != null || there == null || view.getPlayer().getGameMode() != GameMode.CREATIVE
                        ? Plan.NOTHING
                        : leave(InventoryAction.CLONE_STACK, there, sized(there, there.getMaxStackSize()));
            default -> Plan.NOTHING;
        };
    }

    private Plan leave(InventoryAction action, ItemStack inSlot, ItemStack onCursor) {
        return new Plan(action, () -> {
            view.setItem(raw, inSlot);
            windows.setCursor(onCursor);
        });
    }

    private Plan press(ItemStack held, ItemStack there, boolean left) {
        if (held == null) {
            if (there == null) return Plan.NOTHING;
            int taken = left ? count(there) : (count(there) + 1) / 2;
            return leave(
                    left ? InventoryAction.PICKUP_ALL : InventoryAction.PICKUP_HALF,
                    sized(there, count(there) - taken),
                    sized(there, taken));
        }
        int limit = view.limit(raw, held);
        if (there != null && !alike(held, there))
            return count(held) > limit ? Plan.NOTHING : leave(InventoryAction.SWAP_WITH_CURSOR, held, there);
        int put = Math.min(left ? count(held) : 1, limit - count(there));
        if (put <= 0) return Plan.NOTHING;
        InventoryAction action = there == null && left
                ? InventoryAction.PLACE_ALL
                : put == 1
                        ? InventoryAction.PLACE_ONE
                        : put == count(held) ? InventoryAction.PLACE_ALL : InventoryAction.PLACE_SOME;
        return leave(action, sized(held, count(there) + put), sized(held, count(held) - put));
    }

    private Plan dropCursor(ItemStack held, boolean all) {
        if (held == null) return Plan.NOTHING;
        int amount = all ? count(held) : 1;
        return new Plan(all ? InventoryAction.DROP_ALL_CURSOR : InventoryAction.DROP_ONE_CURSOR, () -> {
            windows.setCursor(sized(held, count(held) - amount));
            windows.drop(sized(held, amount));
        });
    }

    private Plan dropSlot(ItemStack held, ItemStack there, InventoryAction action, int amount) {
        if (held != null || there == null) return Plan.NOTHING;
        return new Plan(action, () -> {
            view.setItem(raw, sized(there, count(there) - amount));
            windows.drop(sized(there, amount));
        });
    }

    private Plan swap(ItemStack there, int slot) {
        Inventory own = view.getBottomInventory();
        ItemStack other = Stacks.copy(own.getItem(slot));
        int put = other == null ? 0 : Math.min(count(other), view.limit(raw, other));
        if (other == null ? there == null : put == 0) return Plan.NOTHING;
        return new Plan(InventoryAction.HOTBAR_SWAP, () -> {
            view.setItem(raw, sized(other, put));
            own.setItem(slot, put == count(other) ? there : sized(other, count(other) - put));
            if (put < count(other) && there != null)
                windows.drop(Stacks.add(own, there).get(0));
        });
    }

    /** Full stacks are taken from last. */
    private Plan collect(ItemStack held, ItemStack there) {
        int[] sources = IntStream.range(0, view.size())
                .filter(slot -> alike(held, view.getItem(slot)))
                .toArray();
        if (sources.length == 0) return Plan.NOTHING;
        return new Plan(InventoryAction.COLLECT_TO_CURSOR, () -> {
            if (there != null) return;
            int most = held.getMaxStackSize();
            int amount = count(held);
            for (int step = 0; step < 2 * sources.length && amount < most; step++) {
                int slot = sources[step % sources.length];
                int has = count(view.getItem(slot));
                if (step < sources.length && has == most) continue;
                int taken = Math.min(has, most - amount);
                view.setItem(slot, sized(held, has - taken));
                amount += taken;
            }
            windows.setCursor(sized(held, amount));
        });
    }

    private void shift(ItemStack item) {
        int[] targets = shiftTargets(item).toArray();
        int amount = count(item);
        for (int step = 0; step < 2 * targets.length && amount > 0; step++) {
            int slot = targets[step % targets.length];
            ItemStack there = view.getItem(slot);
            if (step < targets.length ? !alike(there, item) : count(there) > 0) continue;
            int moved = Math.min(amount, view.limit(slot, item) - count(there));
            if (moved <= 0) continue;
            view.setItem(slot, sized(item, count(there) + moved));
            amount -= moved;
        }
        view.setItem(raw, sized(item, amount));
    }

    private IntStream shiftTargets(ItemStack item) {
        int top = view.getTopInventory().getSize();
        // Out of a container, the hotbar fills from its right end.
        if (!view.isOwn())
            return raw < top ? IntStream.range(0, 36).map(back -> view.size() - 1 - back) : IntStream.range(0, top);
        if (raw < 9) return IntStream.range(9, 45);
        IntStream rest = raw < 36 ? IntStream.range(36, 45) : IntStream.range(9, raw == 45 ? 45 : 36);
        return IntStream.concat(IntStream.range(5, 9).filter(slot -> view.limit(slot, item) > 0), rest);
    }
}
