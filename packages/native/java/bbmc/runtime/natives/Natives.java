package bbmc.runtime.natives;

import bbmc.runtime.Realm;
import bbmc.runtime.frame.Json;
import bbmc.runtime.reflection.Member;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.objectweb.asm.ClassReader;

/** What one realm asks about native methods. */
public final class Natives {
    private final Realm realm;

    public Natives(Realm realm) {
        this.realm = realm;
    }

    /** Null for one of the JDK's core classes, whose native methods the JVM itself and this runtime depend on. */
    public List<Json> declared(Class<?> type) {
        if (type.getClassLoader() == null) return null;
        List<Json> methods = new ArrayList<>();
        for (Member method : NativeMethods.declaredIn(type)) methods.add(realm.invokers.describe(method));
        return methods;
    }

    /** What a file on the class path declares, or null. */
    public Json read(String className) throws IOException {
        try (InputStream file = realm.access
                .loader()
                .getResourceAsStream(className.replace('.', '/').concat(".class"))) {
            return file == null ? null : new NativeDeclarations(new ClassReader(file)).describe();
        }
    }

    public void register(String name, String[] exports, BiConsumer<Class<?>, String> linker, Runnable onLoad)
            throws Throwable {
        new NativeLibrary(realm, name, exports, linker, onLoad).register();
    }
}
