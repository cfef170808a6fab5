package bbmc.runtime.natives;

import bbmc.runtime.Addon;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/** Has the JVM pass the files of chosen classes through the runtime, as they load or once more afterwards. */
public final class ClassFiles {
    private static final int INVALID_CLASS = 21, UNMODIFIABLE_CLASS = 79;
    // The JVM ignores what its hook throws.
    private static final ThreadLocal<Throwable> FAILURE = new ThreadLocal<>();
    private static boolean started;

    private ClassFiles() {}

    /** Applies to every class of this name, in any loader. */
    static synchronized void watch(String internalName) {
        if (!started) {
            NativeHooks.define();
            int error = Addon.startRewriting();
            if (error != 0)
                throw new UnsupportedOperationException(
                        "This JVM cannot retransform classes (JVM TI error " + error + ").");
            started = true;
        }
        Addon.watchClass(internalName);
    }

    /** The JVM starts from the class's original file each time, so whatever is no longer wanted is undone. */
    public static void retransform(Class<?> type) {
        watch(Type.getInternalName(type));
        FAILURE.remove();
        int error = Addon.retransform(type);
        Throwable failure = FAILURE.get();
        FAILURE.remove();
        if (error == 0 && failure == null) return;
        String reason = switch (error) {
            case 0 -> failure.toString();
            case INVALID_CLASS -> "its static initializer has failed, or it cannot be linked";
            case UNMODIFIABLE_CLASS -> "it is a hidden class";
            default -> "JVM TI error " + error;
        };
        throw new LinkageError("The native methods of " + type.getName() + " cannot be changed: " + reason, failure);
    }

    /** Gives null to leave the file as it is. */
    public static byte[] rewrite(ClassLoader loader, Class<?> redefined, byte[] file) {
        try {
            if (redefined == Runtime.class) return NativeHooks.interceptLoading(new ClassReader(file));
            return loader == null ? null : NativeMethods.rewrite(loader, redefined, new ClassReader(file));
        } catch (RuntimeException | LinkageError failure) {
            if (redefined != null) FAILURE.set(failure);
            return null;
        }
    }
}
