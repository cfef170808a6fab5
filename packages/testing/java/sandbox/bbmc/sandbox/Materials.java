package bbmc.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.bukkit.Material;

/** Which materials are blocks and items: those for which BlockType or ItemType has a constant in the index. */
public final class Materials {
    private static final Map<String, Material> BY_NAME = new HashMap<>();

    static {
        for (Material material : Material.values()) BY_NAME.put(material.name(), material);
    }

    private static final Set<Material> BLOCKS = listedIn("blocks.txt");
    private static final Set<Material> ITEMS = listedIn("items.txt");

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

    private static Material modern(Material material, String method) {
        if (material.isLegacy()) throw Missing.member("Material", method + " for legacy materials");
        return material;
    }

    private static Set<Material> listedIn(String resource) {
        try (InputStream names = Materials.class.getResourceAsStream(resource)) {
            return EnumSet.copyOf(new String(names.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(Material::valueOf)
                    .toList());
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
