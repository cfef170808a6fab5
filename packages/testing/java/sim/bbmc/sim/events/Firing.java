package bbmc.sim.events;

import bbmc.sim.ServerLoop;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bukkit.Bukkit;
import org.bukkit.entity.Player;
import org.bukkit.event.Event;

/** Makes any event from the few fields that a test gives, and fires it. Only its handlers act on it. */
public final class Firing {
    private Firing() {}

    /**
     * @return the fields as the handlers left them
     * @throws IllegalArgumentException with what is wrong, if the event cannot be made
     */
    public static Map<String, Object> fire(String className, Map<?, ?> given, ServerLoop loop) {
        Class<? extends Event> type = find(className);
        Map<String, Field> fields = Field.of(type);
        try (Defaults defaults = new Defaults(type, playerIn(given))) {
            Map<Field, Object> values = new LinkedHashMap<>();
            given.forEach((name, data) -> {
                Field field = fields.get(name);
                if (field == null)
                    throw new IllegalArgumentException(
                            "it has no field " + name + ". It has " + String.join(", ", fields.keySet()));
                try {
                    values.put(field, Values.parse(data, field.getter().getGenericReturnType(), defaults));
                } catch (IllegalArgumentException wrong) {
                    throw new IllegalArgumentException("in its field " + name + ", " + wrong.getMessage(), wrong);
                }
            });
            Event event = make(type, fields, values, defaults);
            Runnable call = () -> Bukkit.getPluginManager().callEvent(event);
            if (event.isAsynchronous()) loop.runOffThread("Async Event Thread", call);
            else call.run();

            Map<String, Object> after = new TreeMap<>(Map.of("cancelled", false));
            fields.forEach((name, field) -> after.put(name, field.read(event)));
            after.values().removeIf(value -> value == Values.OPAQUE);
            return after;
        }
    }

    private static Event make(
            Class<? extends Event> type, Map<String, Field> fields, Map<Field, Object> values, Defaults defaults) {
        List<Constructor<?>> constructors = new ArrayList<>(List.of(type.getConstructors()));
        constructors.sort(
                Comparator.<Constructor<?>, Boolean>comparing(each -> each.isAnnotationPresent(Deprecated.class))
                        .thenComparingInt(each -> -each.getParameterCount())
                        .thenComparing(Constructor::toString));
        IllegalArgumentException refusal = null;
        // A few constructors take no empty list, so each gets a second try.
        for (int i = 0; i < 2 * constructors.size(); i++) {
            try {
                Draft draft = new Draft(constructors.get(i / 2), defaults, i % 2 == 1);
                values.forEach((field, value) -> {
                    if (!draft.give(field, value)) throw new Derived(field.name());
                });
                defaults.usual().forEach((name, data) -> {
                    if (fields.containsKey(name) && !values.containsKey(fields.get(name)))
                        draft.prefer(fields.get(name), data);
                });
                return draft.finish();
            } catch (IllegalArgumentException refused) {
                if (refusal == null || refused instanceof Derived) refusal = refused;
            }
        }
        throw refusal != null ? refusal : new IllegalArgumentException("it has no public constructor");
    }

    /** The player whom the fields name, or else the one who joined first. */
    private static Player playerIn(Map<?, ?> given) {
        Stream<Player> named = Stream.of("player", "whoClicked", "entity")
                .map(given::get)
                .filter(String.class::isInstance)
                .map(name -> Bukkit.getPlayerExact((String) name));
        return Stream.concat(named, Bukkit.getOnlinePlayers().stream())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Class<? extends Event> find(String name) {
        Stream<Object> owners = Stream.concat(
                Stream.of(Bukkit.getServer()),
                Stream.of(Bukkit.getPluginManager().getPlugins()));
        for (Object owner : owners.toList()) {
            try {
                Class<?> type = Class.forName(name, false, owner.getClass().getClassLoader());
                if (!Event.class.isAssignableFrom(type)) throw new IllegalArgumentException("it is not an event");
                if (Modifier.isAbstract(type.getModifiers()))
                    throw new IllegalArgumentException("it is abstract. Fire one of the events that extend it");
                return type.asSubclass(Event.class);
            } catch (ClassNotFoundException elsewhere) {
                continue;
            }
        }
        throw new IllegalArgumentException("neither the server nor a plugin has that class");
    }

    private static final class Derived extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        Derived(String field) {
            super("its field " + field + " cannot be given that value. It may follow from another field");
        }
    }
}
