package bbmc.sandbox;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.bukkit.permissions.Permission;
import org.bukkit.permissions.PermissionDefault;
import org.bukkit.plugin.InvalidDescriptionException;
import org.bukkit.plugin.PluginLoadOrder;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** The content of a plugin.yml, checked. */
public final class PluginYaml {
    /** Leaves every scalar as text, so that version 1.10 does not become 1.1. */
    private static final class TextResolver extends Resolver {
        @Override
        protected void addImplicitResolvers() {
            addImplicitResolver(Tag.NULL, NULL, "~nN\0");
            addImplicitResolver(Tag.NULL, EMPTY, null);
        }
    }

    private final Map<String, Object> root;
    private final PluginLoadOrder loadOrder;
    private final PermissionDefault permissionDefault;
    private final Map<String, Map<String, Object>> commands = new LinkedHashMap<>();
    private final List<Permission> permissions = new ArrayList<>();

    public PluginYaml(InputStream stream) throws InvalidDescriptionException {
        try {
            DumperOptions unused = new DumperOptions();
            Yaml yaml = new Yaml(
                    new SafeConstructor(new LoaderOptions()), new Representer(unused), unused, new TextResolver());
            root = map(yaml.load(stream), "the file");
        } catch (YAMLException error) {
            throw new InvalidDescriptionException(error.getMessage());
        }
        for (String key : List.of("name", "version", "main")) {
            if (text(key) == null) throw new InvalidDescriptionException(key + " is not defined");
        }
        if (!text("name").matches("[A-Za-z0-9 _.-]+")) {
            throw new InvalidDescriptionException("name '" + text("name") + "' contains invalid characters.");
        }
        String load = Objects.requireNonNullElse(text("load"), "POSTWORLD").toUpperCase(Locale.ROOT);
        if (!load.matches("STARTUP|POSTWORLD")) throw new InvalidDescriptionException("load is not a valid choice");
        loadOrder = PluginLoadOrder.valueOf(load);
        permissionDefault = choice(root.get("default-permission"), Permission.DEFAULT_PERMISSION);
        for (var entry : map(root.get("commands"), "commands").entrySet()) {
            commands.put(entry.getKey(), map(entry.getValue(), "the command " + entry.getKey()));
        }
        for (var entry : map(root.get("permissions"), "permissions").entrySet()) {
            addPermission(entry.getKey(), entry.getValue(), permissionDefault);
        }
    }

    public String text(String key) {
        return Objects.toString(root.get(key), null);
    }

    public List<String> list(String key) {
        return listOf(root.get(key));
    }

    public List<String> pluginNames(String key) {
        return list(key).stream().map(name -> name.replace(' ', '_')).toList();
    }

    public PluginLoadOrder loadOrder() {
        return loadOrder;
    }

    public PermissionDefault permissionDefault() {
        return permissionDefault;
    }

    public Map<String, Map<String, Object>> commands() {
        return Collections.unmodifiableMap(commands);
    }

    public List<Permission> permissions() {
        return Collections.unmodifiableList(permissions);
    }

    /** A single value counts as a list of one. */
    static List<String> listOf(Object value) {
        if (value instanceof List<?> items)
            return items.stream().map(String::valueOf).toList();
        return value == null ? List.of() : List.of(value.toString());
    }

    private void addPermission(String name, Object node, PermissionDefault inherited)
            throws InvalidDescriptionException {
        Map<String, Object> fields = map(node, "the permission " + name);
        PermissionDefault byDefault = choice(fields.get("default"), inherited);
        Map<String, Boolean> children = new LinkedHashMap<>();
        if (fields.get("children") instanceof List<?> names) {
            for (String child : listOf(names)) children.put(child, true);
        } else {
            for (var child :
                    map(fields.get("children"), "the children of " + name).entrySet()) {
                boolean nested = child.getValue() instanceof Map;
                if (nested) addPermission(child.getKey(), child.getValue(), byDefault);
                children.put(
                        child.getKey(),
                        nested || String.valueOf(child.getValue()).matches("(?i)true|yes|on"));
            }
        }
        permissions.add(new Permission(name, Objects.toString(fields.get("description"), null), byDefault, children));
    }

    private static PermissionDefault choice(Object value, PermissionDefault otherwise)
            throws InvalidDescriptionException {
        PermissionDefault chosen = value == null ? otherwise : PermissionDefault.getByName(value.toString());
        if (chosen == null) throw new InvalidDescriptionException(value + " is not a permission's default");
        return chosen;
    }

    private static Map<String, Object> map(Object node, String what) throws InvalidDescriptionException {
        if (node == null) return Map.of();
        if (!(node instanceof Map<?, ?> entries)) throw new InvalidDescriptionException(what + " must be a mapping");
        Map<String, Object> copy = new LinkedHashMap<>();
        entries.forEach((key, value) -> copy.put(String.valueOf(key), value));
        return copy;
    }
}
