package bbmc.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.objectweb.asm.ClassReader;

/** The operations behind native methods and {@code bbmc java}. The second argument names one. */
final class NativeOperations {
  private NativeOperations() {}

  @SuppressWarnings("unchecked")
  static Object run(Realm realm, Object[] a) throws Throwable {
    switch ((String) a[1]) {
      case "declared":
        return declared(realm, (Class<?>) a[2]);
      case "read":
        return read(realm.access.loader(), (String) a[2]);
      case "bind":
        NativeMethods.bind((Class<?>) a[2], (String) a[3], (Peer) a[4]);
        return null;
      case "retransform":
        ClassFiles.retransform((Class<?>) a[2]);
        return null;
      case "unbind":
        NativeMethods.unbindAll((Class<?>) a[2]);
        return null;
      case "library":
        new NativeLibrary(realm, (String) a[2], (String[]) a[3], (BiConsumer<Class<?>, String>) a[4], (Runnable) a[5])
            .register();
        return null;
      case "launch":
        new Program((Integer) a[2], (String) a[3], (String[]) a[4], (Consumer<Throwable>) a[5]).start();
        return null;
      default:
        throw new IllegalArgumentException((String) a[1]);
    }
  }

  /** Null for one of the JDK's core classes, whose native methods the JVM itself and this runtime depend on. */
  private static String declared(Realm realm, Class<?> type) {
    if (type.getClassLoader() == null)
      return null;
    List<Json> methods = new ArrayList<>();
    for (Member method : NativeMethods.declaredIn(type)) methods.add(realm.invokers.describe(method));
    return new Json().put("value", methods).toString();
  }

  private static String read(ClassLoader loader, String className) throws IOException {
    try (InputStream file = loader.getResourceAsStream(className.replace('.', '/').concat(".class"))) {
      return file == null ? null : new NativeDeclarations(new ClassReader(file)).describe().toString();
    }
  }
}
