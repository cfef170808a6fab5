package bbmc.sandbox.items;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bukkit.Material;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.Recipe;
import org.bukkit.inventory.ShapedRecipe;
import org.bukkit.inventory.ShapelessRecipe;

/** What lies on a crafting table. A shape fits anywhere on it, and also mirrored from left to right. */
public final class CraftingGrid {
    private static final int SIDE = 3;

    private final List<Material> cells;

    public CraftingGrid(ItemStack[] matrix) {
        if (matrix.length != SIDE * SIDE)
            throw new IllegalArgumentException("A crafting matrix has 9 slots, not " + matrix.length);
        cells = Arrays.stream(matrix).map(CraftingGrid::typeOf).toList();
    }

    public boolean fits(Recipe recipe) {
        if (recipe instanceof ShapelessRecipe shapeless) {
            Stream<Material> needed = shapeless.getIngredientList().stream().map(CraftingGrid::typeOf);
            return heap(needed).equals(heap(cells.stream()));
        }
        return recipe instanceof ShapedRecipe shaped && layouts(shaped).anyMatch(trimmed(cells)::equals);
    }

    private static Stream<List<Material>> layouts(ShapedRecipe recipe) {
        String[] rows = recipe.getShape();
        Map<Character, ItemStack> ingredients = recipe.getIngredientMap();
        return Stream.of(false, true).map(mirrored -> {
            List<Material> layout = new ArrayList<>();
            for (int cell = 0; cell < SIDE * SIDE; cell++) {
                int row = cell / SIDE, column = mirrored ? SIDE - 1 - cell % SIDE : cell % SIDE;
                boolean inShape = row < rows.length && column < rows[row].length();
                layout.add(typeOf(inShape ? ingredients.get(rows[row].charAt(column)) : null));
            }
            return trimmed(layout);
        });
    }

    /** The same layout, pushed into the upper left corner. */
    private static List<Material> trimmed(List<Material> layout) {
        int top = SIDE, left = SIDE;
        for (int cell = 0; cell < layout.size(); cell++) {
            if (layout.get(cell) == Material.AIR) continue;
            top = Math.min(top, cell / SIDE);
            left = Math.min(left, cell % SIDE);
        }
        List<Material> moved = new ArrayList<>();
        for (int cell = 0; cell < layout.size(); cell++) {
            int row = cell / SIDE + top, column = cell % SIDE + left;
            moved.add(row < SIDE && column < SIDE ? layout.get(row * SIDE + column) : Material.AIR);
        }
        return moved;
    }

    private static List<Material> heap(Stream<Material> types) {
        return types.filter(type -> type != Material.AIR).sorted().toList();
    }

    private static Material typeOf(ItemStack item) {
        return item == null ? Material.AIR : item.getType();
    }
}
