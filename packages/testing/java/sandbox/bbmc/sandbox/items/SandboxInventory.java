package bbmc.sandbox.items;

import bbmc.sim.inventory.Stacks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.kyori.adventure.text.Component;
import org.bukkit.Material;
import org.bukkit.entity.HumanEntity;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryHolder;
import org.bukkit.inventory.ItemStack;

/** A stack that is put in is copied, and one that is taken out is the inventory's own. */
public abstract class SandboxInventory implements Inventory {
    private final InventoryHolder holder;
    private final InventoryType type;
    private final Component title;
    private final ItemStack[] slots;
    private final List<HumanEntity> viewers = new ArrayList<>();

    public static native SandboxInventory create(InventoryHolder holder, InventoryType type, int size, Component title);

    SandboxInventory(InventoryHolder holder, InventoryType type, int size, Component title) {
        this.holder = holder;
        this.type = type;
        this.title = title;
        slots = new ItemStack[size];
    }

    public static Inventory chest(InventoryHolder holder, int size, Component title) {
        if (size < 9 || size > 54 || size % 9 != 0)
            throw new IllegalArgumentException(
                    "Size for custom inventory must be a multiple of 9 between 9 and 54 slots (got " + size + ")");
        return create(holder, InventoryType.CHEST, size, title);
    }

    public Component title() {
        return title;
    }

    @Override
    public InventoryHolder getHolder() {
        return holder;
    }

    @Override
    public InventoryHolder getHolder(boolean snapshot) {
        return holder;
    }

    @Override
    public InventoryType getType() {
        return type;
    }

    @Override
    public int getSize() {
        return slots.length;
    }

    @Override
    public int getMaxStackSize() {
        return 99;
    }

    @Override
    public List<HumanEntity> getViewers() {
        return viewers;
    }

    @Override
    public int close() {
        List<HumanEntity> all = List.copyOf(viewers);
        all.forEach(HumanEntity::closeInventory);
        return all.size();
    }

    @Override
    public ItemStack getItem(int slot) {
        return Stacks.count(slots[slot]) == 0 ? null : slots[slot];
    }

    @Override
    public void setItem(int slot, ItemStack item) {
        slots[slot] = Stacks.copy(item);
    }

    @Override
    public void clear(int slot) {
        setItem(slot, null);
    }

    @Override
    public void clear() {
        Arrays.fill(slots, null);
    }

    ItemStack[] range(int from, int count) {
        return IntStream.range(from, from + count).mapToObj(this::getItem).toArray(ItemStack[]::new);
    }

    void setRange(int from, int count, ItemStack[] items) {
        if (items.length > count)
            throw new IllegalArgumentException(
                    "Invalid inventory size (" + items.length + "); expected " + count + " or less");
        for (int i = 0; i < count; i++) setItem(from + i, i < items.length ? items[i] : null);
    }

    @Override
    public ItemStack[] getContents() {
        return range(0, slots.length);
    }

    @Override
    public void setContents(ItemStack[] items) {
        setRange(0, slots.length, items);
    }

    @Override
    public ItemStack[] getStorageContents() {
        return getContents();
    }

    @Override
    public void setStorageContents(ItemStack[] items) {
        setRange(0, getStorageContents().length, items);
    }

    @Override
    public ListIterator<ItemStack> iterator() {
        return Arrays.asList(getContents()).listIterator();
    }

    @Override
    public boolean isEmpty() {
        return Stream.of(getContents()).allMatch(Objects::isNull);
    }

    @Override
    public int firstEmpty() {
        return Arrays.asList(getStorageContents()).indexOf(null);
    }

    @Override
    public int first(Material material) {
        return Stream.of(getStorageContents())
                .map(item -> item == null ? null : item.getType())
                .toList()
                .indexOf(material);
    }

    @Override
    public boolean contains(Material material) {
        return contains(material, 1);
    }

    @Override
    public boolean contains(Material material, int amount) {
        return Stacks.total(this, item -> item.getType() == material) >= amount;
    }

    @Override
    public boolean containsAtLeast(ItemStack item, int amount) {
        return item != null && Stacks.total(this, item::isSimilar) >= amount;
    }

    @Override
    public HashMap<Integer, ItemStack> addItem(ItemStack... items) {
        return Stacks.add(this, items);
    }

    @Override
    public HashMap<Integer, ItemStack> removeItem(ItemStack... items) {
        HashMap<Integer, ItemStack> lacking = new HashMap<>();
        int storage = getStorageContents().length;
        for (int index = 0; index < items.length; index++) {
            ItemStack item = items[index].clone();
            int amount = item.getAmount();
            for (int slot = 0; slot < storage && amount > 0; slot++) {
                if (!Stacks.alike(slots[slot], item)) continue;
                int taken = Math.min(amount, slots[slot].getAmount());
                setItem(slot, Stacks.sized(item, slots[slot].getAmount() - taken));
                amount -= taken;
            }
            if (amount > 0) lacking.put(index, Stacks.sized(item, amount));
        }
        return lacking;
    }
}
