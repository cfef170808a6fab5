package bbmc.runtime;

import bbmc.runtime.natives.ClassFiles;
import bbmc.runtime.objects.HandleTable;
import bbmc.runtime.protocol.Return;
import bbmc.runtime.protocol.Wakefulness;
import bbmc.runtime.reflection.Access;
import bbmc.runtime.threads.Carriers;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The whole boundary with C++: the methods that it calls, and those that it implements. */
public final class Addon {
    private static volatile Realm[] realms = new Realm[16];

    private Addon() {}

    static void start(MethodHandles.Lookup trusted) {
        Access.trusted = trusted;
        Carriers.allowMany();
        Upcalls.install();
    }

    static synchronized int open(long address) {
        int id = Arrays.asList(realms).indexOf(null);
        if (id < 0) {
            id = realms.length;
            realms = Arrays.copyOf(realms, id * 2);
        }
        realms[id] = new Realm(address);
        return id;
    }

    /** Gives whether any thread is still in one of its calls. */
    static boolean close(int realm) {
        boolean abandons = realms[realm].destroy();
        synchronized (Addon.class) {
            realms[realm] = null;
        }
        return abandons;
    }

    static void halt() {
        Runtime.getRuntime().halt(0);
    }

    static ByteBuffer frame(int realm) {
        return realms[realm].frame.buffer;
    }

    static int call(int realm) {
        Realm target = realms[realm];
        try {
            return target.calls.run();
        } catch (Throwable failure) {
            // An exception that escapes an upcall stub kills the JVM.
            target.frame.writeFailure();
            return Return.PLAIN;
        }
    }

    static Object object(int realm, int handle, boolean take) {
        HandleTable handles = realms[realm].handles;
        return take ? handles.take(handle) : handles.get(handle);
    }

    static int temporary(int realm, Object object) {
        return realms[realm].handles.temporary(object);
    }

    static void park(int realm) {
        realms[realm].hosting.park();
    }

    static byte[] rewrite(ClassLoader loader, Class<?> redefined, byte[] file) {
        return ClassFiles.rewrite(loader, redefined, file);
    }

    /** Enters V8 on the event loop's thread, which must have the turn. */
    public static native int enter(long realm, int action, boolean locked, boolean outermost);

    /** Runs a callback on any other thread, which must have the turn. */
    public static native int enterAsVisitor(long realm, boolean locked);

    public static native void keepLock(long realm, boolean keep);

    /** Gives up V8's lock for the rest of the call that the event loop's thread is in. That call must say STEPPED_OUT. */
    public static native void stepOut(long realm);

    /** Whether callbacks that are under way keep the event loop alive. */
    public static native void awaitVisitors(long realm, boolean awaits);

    public static native long doing(long realm);

    public static native long lastCall(long realm);

    public static native int visits(long realm);

    public static native void setLimits(long realm, long scriptNanos, long heldNanos);

    public static native void charge(long realm, boolean script, long nanos, long mostUnanswered);

    public static native boolean wasForced(long realm);

    /** The system's number for this thread, or for its carrier. */
    public static native long systemThread();

    public static native long processorNanos(long systemThread);

    /** One of {@link Wakefulness}. */
    public static native int wakefulness(long systemThread);

    /** A full collection, whatever the JVM's options. */
    public static native void collectGarbage();

    static native boolean hasPendingWork(long realm);

    static native void wake(long realm);

    /** The milliseconds until the realm's loop has work, or -1 if only I/O can bring any. */
    public static native int loopTimeout(long realm);

    public static native void awaitIo(long realm, int timeoutMillis);

    static native void useUpcall(long address);

    /** From now on, the files of watched classes go through {@link #rewrite}. Gives JVM TI's error code. */
    public static native int startRewriting();

    public static native void watchClass(String internalName);

    public static native int retransform(Class<?> type);

    public static native Class<?>[] loadedClasses();
}
