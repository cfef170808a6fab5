package bbmc.sandbox.registries;

import bbmc.sandbox.items.DataTypes;
import bbmc.sandbox.scoreboards.SandboxCriteria;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bukkit.Keyed;
import org.bukkit.Material;
import org.bukkit.entity.EntityType;

/** The few registries that the sandbox has, and the API's constants that come from them. */
public final class Registries {
    /** Filled on demand, because making a registry has the API's Registry ask for its constants. */
    private static final Map<String, SandboxRegistry<?>> BY_NAME = new ConcurrentHashMap<>();

    private Registries() {}

    /** The API's classes call this for each constant that scripts/outline.mjs lists. */
    public static Object constant(String owner, String name) {
        return switch (owner) {
            case "Sound" -> named("SOUND_EVENT").named(name);
            case "Enchantment" -> named("ENCHANTMENT").named(name);
            case "DamageType" -> named("DAMAGE_TYPE").named(name);
            case "PersistentDataType" -> DataTypes.named(name);
            case "Criteria" -> SandboxCriteria.create("dummy");
            case "RegistryKey" -> SandboxRegistryKey.create(name.toLowerCase(Locale.ROOT));
            default -> named(name.equals("SOUNDS") ? "SOUND_EVENT" : name);
        };
    }

    static SandboxRegistry<?> named(String name) {
        if (!BY_NAME.containsKey(name)) BY_NAME.putIfAbsent(name, SandboxRegistry.create(() -> entries(name)));
        return BY_NAME.get(name);
    }

    private static Stream<Keyed> entries(String name) {
        return switch (name) {
            case "SOUND_EVENT" ->
                Tables.read("sound_event").stream().map(row -> SandboxSound.create(row[0], Integer.parseInt(row[1])));
            case "ENCHANTMENT" ->
                Tables.read("enchantment").stream()
                        .map(row -> SandboxEnchantment.create(row[0], Integer.parseInt(row[1])));
            case "DAMAGE_TYPE" -> Tables.read("damage_type").stream().map(row -> SandboxDamageType.create(row[0]));
            case "MATERIAL" ->
                Stream.of(Material.values()).filter(each -> !each.isLegacy()).map(Keyed.class::cast);
            default ->
                Stream.of(EntityType.values())
                        .filter(each -> each != EntityType.UNKNOWN)
                        .map(Keyed.class::cast);
        };
    }
}
