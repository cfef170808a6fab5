package bbmc.runtime;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;

/** Builds copies of JavaScript's containers, and flattens Java's, so that many elements cross in one call. */
final class Containers {
  private Containers() {}

  /** A new array that starts with the source's elements from {@code first} on. */
  static Object pack(Class<?> component, int length, Object[] source, int first) {
    Object array = Array.newInstance(component, length);
    fill(array, 0, source, first);
    return array;
  }

  /** Stores the source's elements from {@code first} on into an array, starting at an index. */
  static Object fill(Object array, int index, Object source, int first) {
    System.arraycopy(source, first, array, index, Array.getLength(source) - first);
    return null;
  }

  /** A map's elements are its keys and values, by turns. */
  static Object collect(String kind, Object[] elements) {
    if (kind.equals("list"))
      return new ArrayList<>(Arrays.asList(elements));
    if (kind.equals("set"))
      return new LinkedHashSet<>(Arrays.asList(elements));
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < elements.length; i += 2) map.put(elements[i], elements[i + 1]);
    return map;
  }

  static Object flatten(Object container) {
    if (container instanceof Collection<?> collection)
      return collection.toArray();
    if (container.getClass().isArray())
      return container;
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
