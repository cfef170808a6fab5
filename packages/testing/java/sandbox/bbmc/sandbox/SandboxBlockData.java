package bbmc.sandbox;

import bbmc.sandbox.registries.Tables;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bukkit.Material;
import org.bukkit.block.data.BlockData;

/**
 * A block's state, which is made from text and gives text. It is an instance of its material's interface, such as
 * Stairs, whose own methods throw. So it never changes, and is its own clone.
 */
public abstract class SandboxBlockData implements BlockData {
    private static final Pattern TEXT = Pattern.compile("(?:minecraft:)?([a-z0-9_]+)(?:\\[(.*)])?");
    private static final BlockData[] DEFAULTS = new BlockData[Material.values().length];

    /** For each material that has properties: its name, its interface, and each property with its default. */
    private static final Map<String, String[]> ROWS =
            Tables.read("block_states").stream().collect(Collectors.toMap(row -> row[0], row -> row));

    private final Material material;
    private final String text;

    static native SandboxBlockData create(Material material, SortedMap<String, String> properties);

    SandboxBlockData(Material material, SortedMap<String, String> properties) {
        this.material = material;
        text = material.getKey()
                + (properties.isEmpty() ? "" : properties.entrySet().toString().replace(" ", ""));
    }

    static BlockData defaultOf(Material material) {
        if (DEFAULTS[material.ordinal()] == null) DEFAULTS[material.ordinal()] = of(material, "");
        return DEFAULTS[material.ordinal()];
    }

    static BlockData parse(String text) {
        Matcher parts = TEXT.matcher(text);
        Material material = parts.matches() ? Material.matchMaterial(parts.group(1)) : null;
        if (material == null) throw new IllegalArgumentException("Could not parse data: " + text);
        return of(material, parts.group(2) == null ? "" : parts.group(2));
    }

    private static BlockData of(Material material, String changes) {
        if (!material.isBlock()) throw new IllegalArgumentException(material + " is not a block");
        String[] row = ROWS.get(material.name());
        SortedMap<String, String> properties = new TreeMap<>();
        if (row != null) for (int i = 2; i < row.length; i += 2) properties.put(row[i], row[i + 1]);
        if (!changes.isBlank()) for (String change : changes.split(",")) apply(change, properties, material);
        BlockData data = create(material, properties);
        return row == null ? data : typed(data, row[1]);
    }

    /** Only the kind of a value is checked, since the table has no ranges. */
    private static void apply(String change, Map<String, String> properties, Material material) {
        String[] pair = change.strip().split("\\s*=\\s*");
        String old = pair.length == 2 ? properties.get(pair[0]) : null;
        boolean fits = old != null
                && Arrays.stream(new String[] {"true|false", "\\d+", "[a-z0-9_]+"})
                        .allMatch(kind -> old.matches(kind) == pair[1].matches(kind));
        if (!fits) throw new IllegalArgumentException("Could not parse data: " + material + " cannot have " + change);
        properties.put(pair[0], pair[1]);
    }

    private static BlockData typed(BlockData data, String interfaceName) {
        try {
            Class<?>[] types = {Class.forName(interfaceName)};
            return (BlockData) Proxy.newProxyInstance(
                    types[0].getClassLoader(), types, (self, method, args) -> answer(data, self, method, args));
        } catch (ClassNotFoundException absent) {
            throw new IllegalStateException(absent);
        }
    }

    private static Object answer(BlockData data, Object self, Method method, Object[] args) {
        return switch (method.getName()) {
            case "getMaterial" -> data.getMaterial();
            case "getAsString" -> args == null ? data.getAsString() : data.getAsString((boolean) args[0]);
            case "clone" -> self;
            case "equals" -> data.equals(args[0]);
            case "hashCode" -> data.hashCode();
            case "toString" -> data.toString();
            default -> throw Missing.member(method.getDeclaringClass().getSimpleName(), method.getName());
        };
    }

    @Override
    public Material getMaterial() {
        return material;
    }

    @Override
    public String getAsString() {
        return text;
    }

    @Override
    public BlockData clone() {
        return this;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BlockData that && text.equals(that.getAsString());
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return "SandboxBlockData{" + text + "}";
    }
}
