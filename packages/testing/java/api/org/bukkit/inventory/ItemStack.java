package org.bukkit.inventory;

import java.util.Objects;
import org.bukkit.Material;

/** A material and an amount. The sandbox's items have no other data. */
public class ItemStack implements Cloneable {
    private final Material type;
    private int amount;

    public ItemStack(Material type) {
        this(type, 1);
    }

    public ItemStack(Material type, int amount) {
        if (!type.isItem()) throw new IllegalArgumentException(type + " is not an item");
        if (amount < 1) throw new IllegalArgumentException("The amount must be greater than 0, not " + amount);
        this.type = type;
        this.amount = amount;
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

    public Material getType() {
        return isEmpty() ? Material.AIR : type;
    }

    public int getAmount() {
        return isEmpty() ? 0 : amount;
    }

    public void setAmount(int amount) {
        this.amount = amount;
    }

    public boolean isEmpty() {
        return type == Material.AIR || amount <= 0;
    }

    public boolean isSimilar(ItemStack other) {
        return other != null && getType() == other.getType();
    }

    @Override
    public ItemStack clone() {
        return isEmpty() ? empty() : new ItemStack(type, amount);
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
        return "ItemStack{" + getType() + " x " + getAmount() + "}";
    }
}
