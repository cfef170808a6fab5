package bbmc.runtime.values;

import bbmc.runtime.frame.Frame;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;

/** Builds copies of JavaScript's containers, and flattens Java's, so that many elements cross in one call. */
public final class Containers {
    private Containers() {}

    /** A new array that starts with these elements. */
    public static Object pack(Class<?> component, int length, Object[] first) {
        Object array = Array.newInstance(component, length);
        copy(array, 0, first);
        return array;
    }

    /** Stores all of the source's elements into an array, starting at an index. */
    public static void copy(Object array, int index, Object source) {
        System.arraycopy(source, 0, array, index, Array.getLength(source));
    }

    public static Frame.Several unpack(Object[] array, int from) {
        return new Frame.Several(array, from);
    }

    public static Object list(Object[] elements) {
        return new ArrayList<>(Arrays.asList(elements));
    }

    public static Object set(Object[] elements) {
        return new LinkedHashSet<>(Arrays.asList(elements));
    }

    public static Object map(Object[] keysAndValues) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) map.put(keysAndValues[i], keysAndValues[i + 1]);
        return map;
    }

    public static Object flatten(Object container) {
        if (container instanceof Collection<?> collection) return collection.toArray();
        if (container.getClass().isArray()) return container;
        ArrayList<Object> elements = new ArrayList<>();
        if (container instanceof Map<?, ?> map) {
            elements.ensureCapacity(map.size() * 2);
            map.forEach((key, value) -> {
                elements.add(key);
                elements.add(value);
            });
        } else {
            for (Object element : (Iterable<?>) container) elements.add(element);
        }
        return elements.toArray();
    }
}
