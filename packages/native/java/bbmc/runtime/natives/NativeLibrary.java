package bbmc.runtime.natives;

import bbmc.runtime.Addon;
import bbmc.runtime.Realm;
import bbmc.runtime.frame.Frame;
import bbmc.runtime.reflection.Access;
import java.io.File;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.objectweb.asm.Type;

/** A JavaScript module that stands in for a JNI library. Its methods are linked by name when they are first called. */
final class NativeLibrary {
    /** The newest is first. */
    private static final List<NativeLibrary> ALL = new CopyOnWriteArrayList<>();

    private static final ThreadLocal<Boolean> SEARCHING_DISK = ThreadLocal.withInitial(() -> false);
    private static boolean intercepting;

    private final Realm realm;
    private final String name;
    /** For each class's internal name, the starts of the names and descriptors that are exported. */
    private final Map<String, List<String>> exports = new HashMap<>();

    private final BiConsumer<Class<?>, String> linker;
    private final Runnable onLoad;
    private boolean loaded;

    /** @param exports each a class's internal name, a dot, and the start of a method's name and descriptor */
    NativeLibrary(Realm realm, String name, String[] exports, BiConsumer<Class<?>, String> linker, Runnable onLoad) {
        this.realm = realm;
        this.name = name;
        this.linker = linker;
        this.onLoad = onLoad;
        for (String export : exports) {
            String[] parts = export.split("\\.", 2);
            this.exports.computeIfAbsent(parts[0], key -> new ArrayList<>()).add(parts[1]);
        }
    }

    void register() {
        ALL.removeIf(library -> library.realm.gate.isClosed());
        ALL.add(0, this);
        interceptLoading();
        for (String className : exports.keySet()) ClassFiles.watch(className);
        for (Class<?> type : Addon.loadedClasses()) {
            if (type.getClassLoader() != null && exports.containsKey(Type.getInternalName(type)))
                ClassFiles.retransform(type);
        }
    }

    private static synchronized void interceptLoading() {
        if (!intercepting) ClassFiles.retransform(Runtime.class);
        intercepting = true;
    }

    static boolean anyServes(String className) {
        return find(library -> library.exports.containsKey(className)) != null;
    }

    static NativeLibrary exporting(String className, String method) {
        return find(library ->
                library.exports.getOrDefault(className, List.of()).stream().anyMatch(method::startsWith));
    }

    /** Has the library that exports the method bind it, if there is one. */
    static void link(Class<?> type, String method) {
        NativeLibrary library = exporting(Type.getInternalName(type), method);
        if (library != null) library.linker.accept(type, method);
    }

    /** Runs in System.loadLibrary. Gives whether there is nothing left for the JDK to do. */
    static boolean loadNamed(Class<?> caller, String name) {
        return load(caller, "loadLibrary0", name, library -> library.name.equals(name));
    }

    /** The same for System.load. */
    static boolean loadFile(Class<?> caller, String path) {
        return load(
                caller, "load0", path, library -> new File(path).getName().equals(System.mapLibraryName(library.name)));
    }

    private static boolean load(Class<?> caller, String method, String wanted, Predicate<NativeLibrary> isWanted) {
        if (caller == null || caller.getClassLoader() == null || wanted == null || SEARCHING_DISK.get()) return false;
        NativeLibrary library = find(isWanted);
        if (library == null) {
            // Whatever its name, a module that implements the caller's methods is the library that the caller cannot
            // find.
            library = find(candidate -> candidate.servesNestOf(caller));
            if (library == null) return false;
            if (loadFromDisk(caller, method, wanted)) return true;
        }
        library.runOnLoadOnce();
        return true;
    }

    private static boolean loadFromDisk(Class<?> caller, String method, String wanted) {
        SEARCHING_DISK.set(true);
        try {
            Access.trusted
                    .findVirtual(Runtime.class, method, MethodType.methodType(void.class, Class.class, String.class))
                    .invokeExact(Runtime.getRuntime(), caller, wanted);
            return true;
        } catch (UnsatisfiedLinkError missing) {
            return false;
        } catch (Throwable thrown) {
            throw Frame.<RuntimeException>unchecked(thrown);
        } finally {
            SEARCHING_DISK.remove();
        }
    }

    private boolean servesNestOf(Class<?> caller) {
        String outermost = outermost(Type.getInternalName(caller));
        return exports.keySet().stream()
                .anyMatch(className -> outermost(className).equals(outermost));
    }

    private static String outermost(String className) {
        return className.replaceFirst("\\$[^/]*$", "");
    }

    private synchronized void runOnLoadOnce() {
        if (loaded) return;
        // Set first, because JNI_OnLoad may initialise a class that loads the library again.
        loaded = true;
        try {
            onLoad.run();
        } catch (Throwable thrown) {
            loaded = false;
            throw thrown;
        }
    }

    private static NativeLibrary find(Predicate<NativeLibrary> wanted) {
        for (NativeLibrary library : ALL) {
            if (!library.realm.gate.isClosed() && wanted.test(library)) return library;
        }
        return null;
    }
}
