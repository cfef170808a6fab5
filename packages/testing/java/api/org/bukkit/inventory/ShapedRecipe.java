package org.bukkit.inventory;

import java.util.HashMap;
import java.util.Map;
import org.bukkit.Material;
import org.bukkit.NamespacedKey;

public class ShapedRecipe extends CraftingRecipe {
    private final Map<Character, ItemStack> ingredients = new HashMap<>();
    private String[] rows = {};

    public ShapedRecipe(NamespacedKey key, ItemStack result) {
        super(key, result);
    }

    public ShapedRecipe shape(String... shape) {
        rows = shape.clone();
        return this;
    }

    public String[] getShape() {
        return rows.clone();
    }

    public ShapedRecipe setIngredient(char symbol, Material ingredient) {
        if (String.join("", rows).indexOf(symbol) < 0)
            throw new IllegalArgumentException("Symbol does not appear in the shape: " + symbol);
        ingredients.put(symbol, new ItemStack(ingredient));
        return this;
    }

    public Map<Character, ItemStack> getIngredientMap() {
        return new HashMap<>(ingredients);
    }
}
