package bbmc.sim.inventory;

import java.util.HashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.ItemStack;

/** Arithmetic on stacks of items. Null and an empty stack mean the same, and no argument is changed. */
public final class Stacks {
    private Stacks() {}

    public static int count(ItemStack stack) {
        return stack == null || stack.isEmpty() ? 0 : stack.getAmount();
    }

    /** A copy with another amount, or null for none. */
    public static ItemStack sized(ItemStack stack, int amount) {
        if (amount <= 0) return null;
        ItemStack copy = stack.clone();
        copy.setAmount(amount);
        return copy;
    }

    public static ItemStack copy(ItemStack stack) {
        return sized(stack, count(stack));
    }

    public static ItemStack orEmpty(ItemStack stack) {
        return count(stack) == 0 ? ItemStack.empty() : stack;
    }

    public static boolean alike(ItemStack one, ItemStack other) {
        return count(one) > 0 && count(other) > 0 && one.isSimilar(other);
    }

    /** As {@link Inventory#addItem}: stacks that have room come first, then empty slots, and never armour. */
    public static HashMap<Integer, ItemStack> add(Inventory inventory, ItemStack... items) {
        HashMap<Integer, ItemStack> left = new HashMap<>();
        int slots = inventory.getStorageContents().length;
        for (int index = 0; index < items.length; index++) {
            ItemStack item = items[index];
            if (item == null) throw new IllegalArgumentException("ItemStack cannot be null");
            int amount = count(item);
            for (int step = 0; step < 2 * slots && amount > 0; step++) {
                ItemStack there = inventory.getItem(step % slots);
                if (step < slots ? !alike(there, item) : count(there) > 0) continue;
                int moved =
                        Math.min(amount, Math.min(item.getMaxStackSize(), inventory.getMaxStackSize()) - count(there));
                if (moved <= 0) continue;
                inventory.setItem(step % slots, sized(item, count(there) + moved));
                amount -= moved;
            }
            if (amount > 0) left.put(index, sized(item, amount));
        }
        return left;
    }

    public static int total(Inventory inventory, Predicate<ItemStack> wanted) {
        return Stream.of(inventory.getStorageContents())
                .filter(item -> count(item) > 0 && wanted.test(item))
                .mapToInt(Stacks::count)
                .sum();
    }
}
