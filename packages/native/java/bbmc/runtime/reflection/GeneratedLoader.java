package bbmc.runtime.reflection;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The loader of one generated class, so that the class is unloaded with its realm. */
public final class GeneratedLoader extends ClassLoader {
    private final Map<String, Class<?>> known = new ConcurrentHashMap<>();

    public GeneratedLoader(ClassLoader parent) {
        super(parent);
    }

    /** Makes a type's name mean that very type, whichever loader it came from. */
    public void know(Class<?> type) {
        while (type.isArray()) type = type.getComponentType();
        known.put(type.getName(), type);
    }

    public Class<?> define(byte[] bytes) {
        return defineClass(null, bytes, 0, bytes.length);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> type = known.get(name);
        return type != null ? type : super.loadClass(name, resolve);
    }
}
