package bbmc.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;

/** Puts {@link Addon#call} behind an upcall stub on JDK 22 and newer, which is quicker to reach than through JNI. */
public final class Upcalls {
    private static volatile boolean inUse;

    private Upcalls() {}

    public static boolean areInUse() {
        return inUse;
    }

    static void install() {
        String transport = System.getProperty("bbmc.transport", "");
        if (Runtime.version().feature() < 22 || transport.equals("jni")) return;
        if (transport.equals("upcall")) {
            link();
            return;
        }
        // Linking takes longer than the rest of the start, and JNI serves meanwhile.
        Thread linker = new Thread(Upcalls::link, "bbmc linker");
        linker.setDaemon(true);
        linker.start();
    }

    // By reflection, because the runtime is compiled for JDK 17.
    private static void link() {
        try {
            Class<?> linker = foreign("Linker"), descriptor = foreign("FunctionDescriptor"), arena = foreign("Arena");
            Object layouts = Array.newInstance(foreign("MemoryLayout"), 1);
            Object integer = foreign("ValueLayout").getField("JAVA_INT").get(null);
            Array.set(layouts, 0, integer);
            Object options = Array.newInstance(foreign("Linker$Option"), 0);
            MethodHandle call =
                    MethodHandles.lookup().findStatic(Addon.class, "call", MethodType.methodType(int.class, int.class));
            Object stub = linker.getMethod("upcallStub", MethodHandle.class, descriptor, arena, options.getClass())
                    .invoke(
                            linker.getMethod("nativeLinker").invoke(null),
                            call,
                            descriptor
                                    .getMethod("of", foreign("MemoryLayout"), layouts.getClass())
                                    .invoke(null, integer, layouts),
                            arena.getMethod("global").invoke(null),
                            options);
            Addon.useUpcall((Long) foreign("MemorySegment").getMethod("address").invoke(stub));
            inUse = true;
        } catch (ReflectiveOperationException unsupported) {
            // This JVM has no linker for its platform, so JNI stays.
        }
    }

    private static Class<?> foreign(String name) throws ClassNotFoundException {
        return Class.forName("java.lang.foreign.".concat(name));
    }
}
