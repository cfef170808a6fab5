package bbmc.runtime;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The whole boundary with C++: the methods that it calls, and those that it implements. */
final class Addon {
  // These numbers are also in realm.h.
  static final int DISPATCH = 0, DRAIN = 1, PUMP = 2;
  static final int DONE = 0, NO_STACK = 1, TERMINATED = 2, ENDING = 3;

  private static volatile Realm[] realms = new Realm[16];

  private Addon() {}

  static void start(MethodHandles.Lookup trusted) {
    Access.trusted = trusted;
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

  static void close(int realm) {
    realms[realm].destroy();
    synchronized (Addon.class) {
      realms[realm] = null;
    }
  }

  static void halt() {
    Runtime.getRuntime().halt(0);
  }

  static ByteBuffer frame(int realm) {
    return realms[realm].frame.buffer;
  }

  static void call(int realm) {
    Realm target = realms[realm];
    try {
      target.call();
    } catch (Throwable failure) {
      // An exception that escapes an upcall stub kills the JVM.
      target.frame.writeFailure();
    }
  }

  static Object object(int realm, int handle, boolean take) {
    Handles handles = realms[realm].handles;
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

  /** Enters V8 on this thread, which must have passed the realm's gate. */
  static native int enter(long realm, int action, boolean locked, boolean outermost);

  static native void keepLock(long realm, boolean keep);

  static native void terminate(long realm);

  static native void interrupt(long realm, int entryToStop);

  static native int entry(long realm);

  static native int answers(long realm);

  static native boolean hasPendingWork(long realm);

  static native void wake(long realm);

  /** The milliseconds until the realm's loop has work, or -1 if only I/O can bring any. */
  static native int loopTimeout(long realm);

  static native void awaitIo(long realm, int timeoutMillis);

  static native void useUpcall(long address);

  /** From now on, the files of watched classes go through {@link #rewrite}. Gives JVM TI's error code. */
  static native int startRewriting();

  static native void watchClass(String internalName);

  static native int retransform(Class<?> type);

  static native Class<?>[] loadedClasses();
}
