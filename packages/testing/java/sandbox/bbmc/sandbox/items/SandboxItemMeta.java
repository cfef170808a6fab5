package bbmc.sandbox.items;

import bbmc.sim.inventory.PlainData;
import bbmc.sim.output.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.minimessage.MiniMessage;
import org.bukkit.Material;
import org.bukkit.NamespacedKey;
import org.bukkit.enchantments.Enchantment;
import org.bukkit.inventory.ItemFlag;
import org.bukkit.inventory.meta.Damageable;
import org.bukkit.persistence.PersistentDataContainer;

/** Keeps each property as a plain value that is never changed in place, and text as MiniMessage. */
public abstract class SandboxItemMeta implements Damageable {
    private static final String ENCHANTMENT = "enchantment ";

    final Map<String, Object> properties = new TreeMap<>();
    private final SandboxData data = SandboxData.create();

    public static native SandboxItemMeta create();

    SandboxItemMeta() {}

    public boolean isBlank() {
        return properties.isEmpty() && data.isEmpty();
    }

    public List<Map<String, Object>> toPlain() {
        return List.of(properties, PlainData.of(data));
    }

    public static SandboxItemMeta fromPlain(List<?> plain) {
        SandboxItemMeta meta = create();
        ((Map<?, ?>) plain.get(0)).forEach((name, value) -> meta.put((String) name, value));
        PlainData.fill(meta.data, (Map<?, ?>) plain.get(1));
        return meta;
    }

    void put(String name, Object value) {
        if (value == null) properties.remove(name);
        else properties.put(name, value);
    }

    private boolean has(String name) {
        return properties.containsKey(name);
    }

    private <T> T required(String name, Class<T> type) {
        if (!has(name)) throw new IllegalStateException("The item has no " + name + ". Check for it first.");
        return type.cast(properties.get(name));
    }

    private static String markup(Component text) {
        return text == null ? null : MiniMessage.miniMessage().serialize(text);
    }

    private static Component text(Object markup) {
        return MiniMessage.miniMessage().deserializeOrNull((String) markup);
    }

    @Override
    public boolean hasCustomName() {
        return has("name");
    }

    @Override
    public Component customName() {
        return text(properties.get("name"));
    }

    @Override
    public void customName(Component name) {
        put("name", markup(name));
    }

    @Override
    public boolean hasDisplayName() {
        return hasCustomName();
    }

    @Override
    public Component displayName() {
        return customName();
    }

    @Override
    public void displayName(Component name) {
        customName(name);
    }

    @Override
    public String getDisplayName() {
        return hasCustomName() ? Text.legacy(customName()) : "";
    }

    @Override
    public void setDisplayName(String name) {
        customName(name == null || name.isEmpty() ? null : Text.component(name));
    }

    @Override
    public boolean hasItemName() {
        return has("item name");
    }

    @Override
    public Component itemName() {
        return text(required("item name", String.class));
    }

    @Override
    public void itemName(Component name) {
        put("item name", markup(name));
    }

    @Override
    public boolean hasLore() {
        return has("lore");
    }

    @Override
    public List<Component> lore() {
        return properties.get("lore") instanceof List<?> lines
                ? new ArrayList<>(lines.stream().map(SandboxItemMeta::text).toList())
                : null;
    }

    @Override
    public void lore(List<? extends Component> lines) {
        put(
                "lore",
                lines == null || lines.isEmpty()
                        ? null
                        : lines.stream().map(SandboxItemMeta::markup).toList());
    }

    @Override
    public List<String> getLore() {
        return hasLore() ? new ArrayList<>(lore().stream().map(Text::legacy).toList()) : null;
    }

    @Override
    public void setLore(List<String> lines) {
        lore(lines == null ? null : lines.stream().map(Text::component).toList());
    }

    @Override
    public boolean hasEnchants() {
        return !getEnchants().isEmpty();
    }

    @Override
    public boolean hasEnchant(Enchantment enchantment) {
        return has(ENCHANTMENT + enchantment.getKey());
    }

    @Override
    public int getEnchantLevel(Enchantment enchantment) {
        return (Integer) properties.getOrDefault(ENCHANTMENT + enchantment.getKey(), 0);
    }

    @Override
    public Map<Enchantment, Integer> getEnchants() {
        return levels(ENCHANTMENT);
    }

    Map<Enchantment, Integer> levels(String prefix) {
        Map<Enchantment, Integer> levels = new LinkedHashMap<>();
        properties.forEach((name, level) -> {
            if (name.startsWith(prefix))
                levels.put(Enchantment.getByKey(NamespacedKey.fromString(name.substring(prefix.length()))), (Integer)
                        level);
        });
        return levels;
    }

    @Override
    public boolean addEnchant(Enchantment enchantment, int level, boolean anyLevel) {
        return addLevel(ENCHANTMENT, enchantment, level, anyLevel);
    }

    boolean addLevel(String prefix, Enchantment enchantment, int level, boolean anyLevel) {
        if (!anyLevel && (level < 1 || level > enchantment.getMaxLevel())) return false;
        return !Integer.valueOf(level).equals(properties.put(prefix + enchantment.getKey(), level));
    }

    @Override
    public boolean removeEnchant(Enchantment enchantment) {
        return properties.remove(ENCHANTMENT + enchantment.getKey()) != null;
    }

    @Override
    public void addItemFlags(ItemFlag... flags) {
        for (ItemFlag flag : flags) put(flag.name(), true);
    }

    @Override
    public void removeItemFlags(ItemFlag... flags) {
        for (ItemFlag flag : flags) put(flag.name(), null);
    }

    @Override
    public boolean hasItemFlag(ItemFlag flag) {
        return has(flag.name());
    }

    @Override
    public Set<ItemFlag> getItemFlags() {
        return Stream.of(ItemFlag.values()).filter(this::hasItemFlag).collect(Collectors.toSet());
    }

    @Override
    public boolean isUnbreakable() {
        return has("unbreakable");
    }

    @Override
    public void setUnbreakable(boolean unbreakable) {
        put("unbreakable", unbreakable ? true : null);
    }

    @Override
    public boolean isHideTooltip() {
        return has("hidden tooltip");
    }

    @Override
    public void setHideTooltip(boolean hidden) {
        put("hidden tooltip", hidden ? true : null);
    }

    @Override
    public boolean hasCustomModelData() {
        return has("custom model data");
    }

    @Override
    public int getCustomModelData() {
        return required("custom model data", Integer.class);
    }

    @Override
    public void setCustomModelData(Integer model) {
        put("custom model data", model);
    }

    @Override
    public boolean hasEnchantmentGlintOverride() {
        return has("glint override");
    }

    @Override
    public Boolean getEnchantmentGlintOverride() {
        return required("glint override", Boolean.class);
    }

    @Override
    public void setEnchantmentGlintOverride(Boolean glint) {
        put("glint override", glint);
    }

    @Override
    public boolean hasMaxStackSize() {
        return has("stack size");
    }

    @Override
    public int getMaxStackSize() {
        return required("stack size", Integer.class);
    }

    @Override
    public void setMaxStackSize(Integer size) {
        put("stack size", size);
    }

    @Override
    public boolean hasDamage() {
        return has("damage");
    }

    @Override
    public int getDamage() {
        return (Integer) properties.getOrDefault("damage", 0);
    }

    @Override
    public void setDamage(int damage) {
        put("damage", damage > 0 ? damage : null);
    }

    @Override
    public PersistentDataContainer getPersistentDataContainer() {
        return data;
    }

    @Override
    public SandboxItemMeta clone() {
        return copyInto(create());
    }

    /** A copy, of the kind that items of the material have. */
    public SandboxItemMeta copyFor(Material type) {
        if (type.name().equals("PLAYER_HEAD")) return copyInto(SandboxSkullMeta.createSkull());
        return copyInto(type.name().equals("ENCHANTED_BOOK") ? SandboxBookMeta.createBook() : create());
    }

    <T extends SandboxItemMeta> T copyInto(T copy) {
        copy.properties.putAll(properties);
        data.copyTo(copy.getPersistentDataContainer(), true);
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SandboxItemMeta that && properties.equals(that.properties) && data.equals(that.data);
    }

    @Override
    public int hashCode() {
        return properties.hashCode();
    }

    @Override
    public String toString() {
        return toPlain().toString();
    }
}
