package bbmc.runtime.reflection;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the classes that one realm's JavaScript has given a name. They are not put in the realm's own loader, which
 * outlives the realm and could never take another class of that name.
 */
public final class NamedClasses extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final Map<String, Class<?>> classes = new ConcurrentHashMap<>();

    NamedClasses(ClassLoader parent) {
        super(parent);
    }

    public void add(Class<?> type) {
        classes.put(type.getName(), type);
    }

    Class<?> get(String name) {
        return classes.get(name);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> type = get(name);
        return type != null ? type : super.loadClass(name, resolve);
    }
}
