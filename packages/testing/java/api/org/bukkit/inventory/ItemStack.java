package org.bukkit.inventory;

import bbmc.sandbox.items.SandboxData;
import bbmc.sandbox.items.SandboxItemMeta;
import bbmc.sim.inventory.PlainData;
import io.papermc.paper.persistence.PersistentDataContainerView;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.bukkit.Material;
import org.bukkit.enchantments.Enchantment;
import org.bukkit.inventory.meta.ItemMeta;

public class ItemStack implements Cloneable {
    private Material type;
    private int amount;
    /** Null for none. It is replaced and never changed, so copies share it. */
    private SandboxItemMeta meta;

    public ItemStack(Material type) {
        this(type, 1);
    }

    public ItemStack(Material type, int amount) {
        if (!type.isItem()) throw new IllegalArgumentException(type + " is not an item");
        if (amount < 1) throw new IllegalArgumentException("The amount must be greater than 0, not " + amount);
        this.type = type;
        this.amount = amount;
    }

    public ItemStack(ItemStack other) {
        type = other.getType();
        amount = other.amount;
        meta = other.meta;
    }

    public static ItemStack of(Material type) {
        return new ItemStack(type);
    }

    public static ItemStack of(Material type, int amount) {
        return new ItemStack(type, amount);
    }

    public static ItemStack empty() {
        return new ItemStack(Material.AIR);
    }

    public static ItemStack deserializeBytes(byte[] bytes) {
        List<?> plain = PlainData.fromBytes(bytes, List.class);
        ItemStack item = new ItemStack(Material.valueOf((String) plain.get(0)), (Integer) plain.get(1));
        item.setItemMeta(SandboxItemMeta.fromPlain((List<?>) plain.get(2)));
        return item;
    }

    /** In the sandbox's own format, which no other server reads. */
    public byte[] serializeAsBytes() {
        if (isEmpty()) throw new IllegalArgumentException("Empty itemstack cannot be serialized");
        return PlainData.toBytes(List.of(type.name(), amount, ((SandboxItemMeta) getItemMeta()).toPlain()));
    }

    public Material getType() {
        return isEmpty() ? Material.AIR : type;
    }

    public void setType(Material type) {
        this.type = type;
    }

    public int getAmount() {
        return isEmpty() ? 0 : amount;
    }

    public void setAmount(int amount) {
        this.amount = amount;
    }

    public ItemStack asQuantity(int quantity) {
        ItemStack copy = clone();
        copy.amount = quantity;
        return copy;
    }

    public ItemStack asOne() {
        return asQuantity(1);
    }

    public int getMaxStackSize() {
        return meta != null && meta.hasMaxStackSize()
                ? meta.getMaxStackSize()
                : getType().getMaxStackSize();
    }

    public boolean isEmpty() {
        return type == Material.AIR || amount <= 0;
    }

    public boolean hasItemMeta() {
        return meta != null && !isEmpty();
    }

    public ItemMeta getItemMeta() {
        return isEmpty() ? null : (meta == null ? SandboxItemMeta.create() : meta).copyFor(type);
    }

    public boolean setItemMeta(ItemMeta given) {
        meta = given instanceof SandboxItemMeta own && !own.isBlank() ? own.clone() : null;
        return !isEmpty();
    }

    public boolean editMeta(Consumer<? super ItemMeta> change) {
        ItemMeta copy = getItemMeta();
        if (copy == null) return false;
        change.accept(copy);
        return setItemMeta(copy);
    }

    public PersistentDataContainerView getPersistentDataContainer() {
        return isEmpty() ? SandboxData.create() : getItemMeta().getPersistentDataContainer();
    }

    public Map<Enchantment, Integer> getEnchantments() {
        return hasItemMeta() ? meta.getEnchants() : Map.of();
    }

    public int getEnchantmentLevel(Enchantment enchantment) {
        return getEnchantments().getOrDefault(enchantment, 0);
    }

    public boolean containsEnchantment(Enchantment enchantment) {
        return getEnchantments().containsKey(enchantment);
    }

    public void addUnsafeEnchantment(Enchantment enchantment, int level) {
        editMeta(copy -> copy.addEnchant(enchantment, level, true));
    }

    public boolean isSimilar(ItemStack other) {
        return other != null && getType() == other.getType() && (isEmpty() || Objects.equals(meta, other.meta));
    }

    @Override
    public ItemStack clone() {
        return new ItemStack(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ItemStack that && isSimilar(that) && getAmount() == that.getAmount();
    }

    @Override
    public int hashCode() {
        return Objects.hash(getType(), getAmount());
    }

    @Override
    public String toString() {
        return "ItemStack{" + getType() + " x " + getAmount() + (hasItemMeta() ? ", " + meta : "") + "}";
    }
}
