package org.bukkit.inventory;

import java.util.ArrayList;
import java.util.List;
import org.bukkit.Material;
import org.bukkit.NamespacedKey;

public class ShapelessRecipe extends CraftingRecipe {
    private final List<ItemStack> ingredients = new ArrayList<>();

    public ShapelessRecipe(NamespacedKey key, ItemStack result) {
        super(key, result);
    }

    public ShapelessRecipe addIngredient(Material ingredient) {
        return addIngredient(1, ingredient);
    }

    public ShapelessRecipe addIngredient(int count, Material ingredient) {
        for (int i = 0; i < count; i++) ingredients.add(new ItemStack(ingredient));
        return this;
    }

    public List<ItemStack> getIngredientList() {
        return new ArrayList<>(ingredients);
    }
}
