package bbmc.sandbox.items;

import bbmc.sim.inventory.Stacks;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.HumanEntity;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.PlayerInventory;

public abstract class SandboxPlayerInventory extends SandboxInventory implements PlayerInventory {
    private static final int FEET = 36;
    private static final int OFF_HAND = 40;

    private volatile int held;

    public static native SandboxPlayerInventory create(HumanEntity holder);

    SandboxPlayerInventory(HumanEntity holder) {
        super(holder, InventoryType.PLAYER, 43, Component.text("Player"));
    }

    @Override
    public HumanEntity getHolder() {
        return (HumanEntity) super.getHolder();
    }

    @Override
    public ItemStack[] getStorageContents() {
        return range(0, FEET);
    }

    @Override
    public ItemStack[] getArmorContents() {
        return range(FEET, 4);
    }

    @Override
    public void setArmorContents(ItemStack[] items) {
        setRange(FEET, 4, items);
    }

    @Override
    public void setBoots(ItemStack item) {
        setItem(FEET, item);
    }

    @Override
    public void setLeggings(ItemStack item) {
        setItem(FEET + 1, item);
    }

    @Override
    public void setChestplate(ItemStack item) {
        setItem(FEET + 2, item);
    }

    @Override
    public void setHelmet(ItemStack item) {
        setItem(FEET + 3, item);
    }

    @Override
    public int getHeldItemSlot() {
        return held;
    }

    @Override
    public void setHeldItemSlot(int slot) {
        if (slot < 0 || slot > 8)
            throw new IllegalArgumentException("Slot (" + slot + ") is not between 0 and 8 inclusive");
        held = slot;
    }

    @Override
    public ItemStack getItemInMainHand() {
        return Stacks.orEmpty(getItem(held));
    }

    @Override
    public void setItemInMainHand(ItemStack item) {
        setItem(held, item);
    }

    @Override
    public ItemStack getItemInOffHand() {
        return Stacks.orEmpty(getItem(OFF_HAND));
    }

    @Override
    public void setItemInOffHand(ItemStack item) {
        setItem(OFF_HAND, item);
    }

    @Override
    public ItemStack getItemInHand() {
        return getItemInMainHand();
    }

    @Override
    public void setItemInHand(ItemStack item) {
        setItemInMainHand(item);
    }
}
