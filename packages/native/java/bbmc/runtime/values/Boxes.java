package bbmc.runtime.values;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Looks at the boxes of the numbers in a live collection, without any of them crossing to JavaScript. */
public final class Boxes {
    private Boxes() {}

    /** The class of the first number that is not in this box, or null. With `values`, among a map's values. */
    public static String stray(Object container, boolean values, Class<?> box) {
        for (Object element : values ? ((Map<?, ?>) container).values() : keysOf(container)) {
            if (element instanceof Number && !box.isInstance(element))
                return element.getClass().getSimpleName();
        }
        return null;
    }

    /**
     * Whether the elements, or a map's keys, can be compared with a Double. Java cannot compare an Integer with one, so
     * with `mayChange` the Integers are replaced where a Double is among them, or is `coming`.
     */
    public static boolean widen(Object container, boolean coming, boolean mayChange) {
        boolean integers = false, doubles = coming;
        for (Object key : keysOf(container)) {
            if (key instanceof Integer) integers = true;
            else if (key instanceof Double) doubles = true;
            else return false;
        }
        if (!doubles || !integers) return doubles;
        try {
            if (mayChange) replaceIntegers(container);
            return mayChange;
        } catch (UnsupportedOperationException immutable) {
            return false;
        }
    }

    @SuppressWarnings("unchecked")
    private static void replaceIntegers(Object container) {
        if (container instanceof List) {
            ((List<Number>) container).replaceAll(Number::doubleValue);
        } else if (container instanceof Map) {
            Map<Number, Object> map = (Map<Number, Object>) container, copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(key.doubleValue(), value));
            map.clear();
            map.putAll(copy);
        } else {
            Collection<Number> collection = (Collection<Number>) container;
            List<Number> copy = new ArrayList<>(collection);
            copy.replaceAll(Number::doubleValue);
            collection.clear();
            collection.addAll(copy);
        }
    }

    private static Collection<?> keysOf(Object container) {
        return container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
    }
}
