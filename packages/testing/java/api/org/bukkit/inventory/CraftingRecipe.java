package org.bukkit.inventory;

import org.bukkit.Keyed;
import org.bukkit.NamespacedKey;

/** The sandbox keeps recipes and finds the one that fits a grid. No player crafts. */
public abstract class CraftingRecipe implements Recipe, Keyed {
    private final NamespacedKey key;
    private final ItemStack result;

    protected CraftingRecipe(NamespacedKey key, ItemStack result) {
        this.key = key;
        this.result = result.clone();
    }

    @Override
    public NamespacedKey getKey() {
        return key;
    }

    @Override
    public ItemStack getResult() {
        return result.clone();
    }
}
