package bbmc.sim.events;

import java.lang.reflect.Constructor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bukkit.event.Event;

/**
 * An event that is being made with one of its constructors. Class files need not name parameters, so each value is
 * tried in each parameter of its type, and stays in the one that makes its getter give it back.
 */
final class Draft {
    private final Constructor<?> constructor;
    private final Object[] arguments;
    private final boolean[] taken;
    private final Map<Field, Object> passed = new LinkedHashMap<>();
    private final Map<Field, Object> setAfter = new LinkedHashMap<>();

    /** @param filled whether a list gets an element */
    Draft(Constructor<?> constructor, Defaults defaults, boolean filled) {
        this.constructor = constructor;
        arguments = Stream.of(constructor.getParameters())
                .map(each -> filled
                        ? defaults.filled(each.getType(), each.getParameterizedType())
                        : defaults.of(each.getType()))
                .toArray();
        taken = new boolean[arguments.length];
        if (constructor.getDeclaringClass().getSimpleName().contains("Async")) place(true, Event::isAsynchronous);
    }

    /** @return false if neither a parameter nor a setter takes it */
    boolean give(Field field, Object value) {
        passed.put(field, Values.plain(value));
        if (place(value, event -> has(event, passed))) return true;
        if (field.setter() == null) return has(construct(), passed);
        passed.remove(field);
        setAfter.put(field, value);
        return true;
    }

    /** Gives the value only if a free parameter takes it. */
    void prefer(Field field, Object value) {
        passed.put(field, Values.plain(value));
        if (!place(value, event -> has(event, passed))) passed.remove(field);
    }

    Event finish() {
        Event event = construct();
        try {
            for (var each : setAfter.entrySet()) each.getKey().setter().invoke(event, each.getValue());
        } catch (ReflectiveOperationException error) {
            throw refusal(error);
        }
        return event;
    }

    private boolean place(Object value, Predicate<Event> shows) {
        // A value that is there by default takes up no parameter.
        if (holds(shows)) return true;
        Class<?>[] types = constructor.getParameterTypes();
        for (int i = 0; i < types.length; i++) {
            if (taken[i]
                    || (value == null
                            ? types[i].isPrimitive()
                            : !Values.erased(types[i]).isInstance(value))) continue;
            Object before = arguments[i];
            arguments[i] = value;
            taken[i] = holds(shows);
            if (taken[i]) return true;
            arguments[i] = before;
        }
        return false;
    }

    private boolean holds(Predicate<Event> test) {
        try {
            return test.test(construct());
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    private static boolean has(Event event, Map<Field, Object> values) {
        return values.entrySet().stream()
                .allMatch(each -> Objects.equals(each.getKey().read(event), each.getValue()));
    }

    private Event construct() {
        try {
            return (Event) constructor.newInstance(arguments);
        } catch (ReflectiveOperationException error) {
            throw refusal(error);
        }
    }

    private static IllegalArgumentException refusal(ReflectiveOperationException error) {
        Throwable cause = Objects.requireNonNullElse(error.getCause(), error);
        return new IllegalArgumentException(Objects.requireNonNullElse(cause.getMessage(), cause.toString()), cause);
    }
}
