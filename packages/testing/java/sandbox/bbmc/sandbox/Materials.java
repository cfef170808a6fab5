package bbmc.sandbox;

import bbmc.sandbox.registries.Tables;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bukkit.Material;

/** Which materials are blocks and items: those for which BlockType or ItemType has a constant in the index. */
public final class Materials {
    private static final Map<String, Material> BY_NAME = new HashMap<>();

    static {
        for (Material material : Material.values()) BY_NAME.put(material.name(), material);
    }

    private static final Set<Material> BLOCKS = listedIn("blocks");
    private static final Set<Material> ITEMS = listedIn("items");

    private Materials() {}

    public static Material named(String name) {
        return BY_NAME.get(name);
    }

    public static boolean isBlock(Material material) {
        return BLOCKS.contains(modern(material, "isBlock"));
    }

    public static boolean isItem(Material material) {
        return ITEMS.contains(modern(material, "isItem"));
    }

    public static int maxStackSize(Material material) {
        return Sizes.BY_MATERIAL.getOrDefault(modern(material, "getMaxStackSize"), 64);
    }

    private static final class Sizes {
        static final Map<Material, Integer> BY_MATERIAL = Tables.read("item").stream()
                .collect(Collectors.toMap(row -> Material.matchMaterial(row[0]), row -> Integer.valueOf(row[1])));
    }

    private static Material modern(Material material, String method) {
        if (material.isLegacy()) throw Missing.member("Material", method + " for legacy materials");
        return material;
    }

    private static Set<Material> listedIn(String table) {
        return EnumSet.copyOf(
                Tables.read(table).stream().map(row -> Material.valueOf(row[0])).toList());
    }
}
