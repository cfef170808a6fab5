package bbmc.sim.events;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bukkit.event.Event;

/** One value of an event: its getter, and its setter if it has one. {@code getTo} and {@code to} are both "to". */
record Field(String name, Method getter, Method setter) {
    static Map<String, Field> of(Class<? extends Event> type) {
        Map<String, Field> fields = new TreeMap<>();
        for (Method method : type.getMethods()) {
            if (method.getParameterCount() > 0
                    || method.getReturnType() == void.class
                    || method.isBridge()
                    || Modifier.isStatic(method.getModifiers())) continue;
            if (method.getDeclaringClass().isAssignableFrom(Event.class)
                    || method.getName().matches("getHandlers|callEvent|toString|hashCode|clone")) continue;
            String bare = method.getName().replaceFirst("^(get|is)(?=[A-Z])", "");
            String name = Character.toLowerCase(bare.charAt(0)) + bare.substring(1);
            // A component is preferred to the same text with legacy codes.
            if (fields.containsKey(name) && !name.equals(method.getName())) continue;
            method.trySetAccessible();
            fields.put(name, new Field(name, method, setterFor(type, name, method.getReturnType())));
        }
        return fields;
    }

    private static Method setterFor(Class<?> type, String name, Class<?> value) {
        return Stream.of(type.getMethods())
                .filter(method ->
                        method.getName().equals(name) || method.getName().equalsIgnoreCase("set" + name))
                .filter(method -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {value}))
                .findAny()
                .orElse(null);
    }

    /** The value as plain data, or {@link Values#OPAQUE} if it has no such form or this server cannot give it. */
    Object read(Event event) {
        try {
            return Values.plain(getter.invoke(event));
        } catch (ReflectiveOperationException | RuntimeException unavailable) {
            return Values.OPAQUE;
        }
    }
}
