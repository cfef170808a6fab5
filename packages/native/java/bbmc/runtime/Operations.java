package bbmc.runtime;

import java.lang.invoke.MethodType;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;

/** What JavaScript asks of the runtime itself. The first argument names the operation. */
final class Operations {
  private Operations() {}

  static Object run(Realm realm, Object[] a) throws Throwable {
    Types types = realm.types;
    return switch ((String) a[0]) {
      case "same" -> a[1];
      case "realm" -> realm;
      case "runtimeLoader" -> Realm.class.getClassLoader();
      case "collectGarbage" -> realm.peers.collect();
      case "referent" -> a[1] instanceof Reference<?> weak ? weak.get() : ((AtomicReference<?>) a[1]).get();
      case "loader" -> realm.access.loader();
      case "setLoader" -> setLoader(realm, (ClassLoader) a[1]);
      case "shouldYield" -> realm.gate.hasWaiters() && Thread.currentThread() == realm.nodeThread;
      case "statistics" -> values(realm.handles.size(), Upcalls.inUse);
      case "synchronized" -> runSynchronized(a[1], (Runnable) a[2]);
      case "shutDown" -> runShutdownHooks();

      case "find" -> types.find((String) a[1], realm.access.loader());
      case "nested" -> types.nested((Class<?>) a[1], (String) a[2]);
      case "arrayType" -> types.idOf(((Class<?>) a[1]).arrayType());
      case "typeId" -> types.idOf((Class<?>) a[1]);
      case "define" -> Access.define((ClassLoader) a[1], (byte[]) a[2]);
      case "ownsItsName" -> types.ownsItsName((Class<?>) a[1]);
      case "extend" -> types.idOf(Extension.define((String) a[1], classes(a, 3), (int[]) a[2], realm.access.loader()));
      case "describe" -> new Json().put("value", describe(realm, a)).toString();

      case "free" -> realm.handles.take((Integer) a[1]) != null;
      case "freeAll" -> freeAll(realm, (int[]) a[1]);
      case "pack" -> Containers.pack((Class<?>) a[1], (Integer) a[2], a, 3);
      case "fill" -> Containers.fill(a[1], (Integer) a[2], a, 3);
      case "copyInto" -> Containers.fill(a[1], (Integer) a[2], a[3], 0);
      case "collect" -> Containers.collect((String) a[1], (Object[]) a[2]);
      case "flatten" -> Containers.flatten(a[1]);
      case "unpack" -> new Frame.Values((Object[]) a[1], (Integer) a[2]);
      case "length" -> Array.getLength(a[1]);
      case "element" -> Array.get(a[1], (Integer) a[2]);
      case "newArray" -> Array.newInstance((Class<?>) a[1], (Integer) a[2]);

      case "peer" -> realm.peers.create((Integer) a[1], (Boolean) a[2]);
      case "ownerOf" -> realm.peers.ownerOf((Integer) a[1]);
      case "claim" -> realm.peers.claim(a[1]);
      case "separate" -> realm.peers.separate(a[1], (Peer) a[2]);
      case "lend" -> realm.peers.lend((Integer) a[1], (ByteBuffer) a[2]);
      case "reap" -> realm.peers.reap();

      case "wrapError" -> new JavaScriptException((Peer) a[1], (String) a[2], (String) a[3]);
      case "thrown" -> thrown(realm, (Throwable) a[1]);
      case "stackTrace" -> stackTrace((Throwable) a[1]);

      case "watch" -> watch(realm, (CompletionStage<?>) a[1], (Integer) a[2]);
      case "nextFinished" -> realm.completions.next();
      case "outcome" -> realm.completions.outcome();
      case "promise" -> realm.completions.promise();

      case "natives" -> NativeOperations.run(realm, a);
      default -> throw new IllegalArgumentException((String) a[0]);
    };
  }

  /** The arguments are the aspect to describe, then a class, then for some aspects a name. */
  private static Object describe(Realm realm, Object[] a) {
    Class<?> type = (Class<?>) a[2];
    Invokers invokers = realm.invokers;
    return switch ((String) a[1]) {
      case "type" -> realm.types.describe(type);
      case "instanceNames" -> Types.names(Members.of(type), false);
      case "staticNames" -> Types.names(Members.of(type), true);
      case "overloads" -> invokers.offer(Members.of(type).overloads((String) a[3]), Invoker.Kind.METHOD);
      case "inherited" -> invokers.offer(inheritedBy(type).overloads((String) a[3]), Invoker.Kind.NONVIRTUAL);
      case "methods" -> invokers.offer(Members.of(type).named((String) a[3]), Invoker.Kind.METHOD);
      case "nonvirtual" -> invokers.offer(Members.of(type).named((String) a[3]), Invoker.Kind.NONVIRTUAL);
      case "constructors" -> invokers.offer(Declarations.of(type).constructors(), Invoker.Kind.CONSTRUCTOR);
      case "getter" -> invokers.offer(field(type, (String) a[3]), Invoker.Kind.GET);
      case "setter" -> invokers.offer(field(type, (String) a[3]), Invoker.Kind.SET);
      case "functional" -> {
        Member method = type.isInterface() && !type.isSealed() ? Members.of(type).functional() : null;
        yield method == null ? null : invokers.describe(method);
      }
      case "overridable" -> {
        List<Json> methods = new ArrayList<>();
        for (Member method : Extension.overridable(classes(a, 2))) methods.add(invokers.describe(method));
        yield methods;
      }
      default -> throw new IllegalArgumentException((String) a[1]);
    };
  }

  private static Members inheritedBy(Class<?> type) {
    List<Class<?>> bases = new ArrayList<>(List.of(type.getInterfaces()));
    bases.add(0, type.getSuperclass());
    return Members.inheritedFrom(bases);
  }

  private static List<Member> field(Class<?> type, String name) {
    Member field = Members.of(type).fields.get(name);
    return field == null ? List.of() : List.of(field);
  }

  private static List<Class<?>> classes(Object[] arguments, int first) {
    List<Class<?>> classes = new ArrayList<>();
    for (int i = first; i < arguments.length; i++) classes.add((Class<?>) arguments[i]);
    return classes;
  }

  private static Frame.Values values(Object... values) {
    return new Frame.Values(values, 0);
  }

  private static Object setLoader(Realm realm, ClassLoader loader) {
    realm.access.setLoader(loader);
    realm.nodeThread.setContextClassLoader(loader);
    return null;
  }

  private static Object runSynchronized(Object monitor, Runnable body) {
    synchronized (monitor) {
      body.run();
    }
    return null;
  }

  /** What DestroyJavaVM does, without waiting for threads or halting. */
  private static Object runShutdownHooks() throws Throwable {
    Access.trusted.findStatic(Class.forName("java.lang.Shutdown"), "shutdown", MethodType.methodType(void.class))
        .invokeExact();
    return null;
  }

  private static Object freeAll(Realm realm, int[] handles) {
    for (int handle : handles) realm.handles.take(handle);
    return null;
  }

  /** The peer if this realm's JavaScript threw it, the message and the cause. */
  private static Object thrown(Realm realm, Throwable thrown) {
    if (thrown instanceof JavaScriptException script && script.peer != null && script.peer.realm == realm) {
      return values(script.peer.id, null, null);
    }
    try {
      return values(null, thrown.getMessage(), thrown.getCause());
    } catch (RuntimeException | StackOverflowError broken) {
      return values(null, null, null);
    }
  }

  private static String stackTrace(Throwable thrown) {
    StringBuilder text = new StringBuilder();
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().equals(Invoker.class.getName()))
        break;
      if (!frame.getClassName().startsWith("bbmc.runtime."))
        text.append("\n    at ").append(frame);
    }
    return text.toString();
  }

  private static Object watch(Realm realm, CompletionStage<?> stage, int ticket) {
    realm.completions.watch(stage, ticket);
    return null;
  }
}
