package bbmc.host.server;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Takes a plugin's {@code ConfigurationSerializable} classes, and their objects, out of the server. */
final class Serializables {
    private Serializables() {}

    /** Bukkit keeps them for good, and has no way to list them. */
    static void unregister(JavaPlugin owner, Predicate<Object> isItsCode) throws ReflectiveOperationException {
        Field aliases = owner.server()
                .type("org.bukkit.configuration.serialization.ConfigurationSerialization")
                .getDeclaredField("aliases");
        aliases.setAccessible(true);
        ((Map<?, ?>) aliases.get(null)).values().removeIf(isItsCode);
    }

    /** The plugin object outlives a reload. Its next {@code getConfig} then reads the file, with the new classes. */
    static void forgetConfig(JavaPlugin owner, Predicate<Object> isItsCode) throws ReflectiveOperationException {
        Field loaded = Reflect.field(owner.object(), "newConfig");
        Object config = loaded.get(owner.object());
        if (config == null) return;
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        if (holds(Reflect.call(config, "getValues", true), isItsCode, seen)
                || (Reflect.call(config, "getDefaults") != null
                        && holds(
                                Reflect.call(Reflect.call(config, "getDefaults"), "getValues", true), isItsCode, seen)))
            loaded.set(owner.object(), null);
    }

    private static boolean holds(Object value, Predicate<Object> isItsCode, Set<Object> seen) {
        if (isItsCode.test(value)) return true;
        Object contents = value instanceof Map<?, ?> map ? map.values() : value;
        return contents instanceof Collection<?> items
                && seen.add(value)
                && items.stream().anyMatch(item -> holds(item, isItsCode, seen));
    }
}
