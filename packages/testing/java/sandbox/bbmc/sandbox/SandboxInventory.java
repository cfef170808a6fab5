package bbmc.sandbox;

import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.PlayerInventory;

/** What a player holds. */
public abstract class SandboxInventory implements PlayerInventory {
    private volatile ItemStack mainHand = ItemStack.empty();
    private volatile ItemStack offHand = ItemStack.empty();

    static native SandboxInventory create();

    SandboxInventory() {}

    @Override
    public ItemStack getItemInMainHand() {
        return mainHand;
    }

    @Override
    public void setItemInMainHand(ItemStack item) {
        mainHand = copy(item);
    }

    @Override
    public ItemStack getItemInOffHand() {
        return offHand;
    }

    @Override
    public void setItemInOffHand(ItemStack item) {
        offHand = copy(item);
    }

    @Override
    public ItemStack getItemInHand() {
        return getItemInMainHand();
    }

    @Override
    public void setItemInHand(ItemStack item) {
        setItemInMainHand(item);
    }

    private static ItemStack copy(ItemStack item) {
        return item == null ? ItemStack.empty() : item.clone();
    }
}
