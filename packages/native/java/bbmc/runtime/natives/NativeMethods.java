package bbmc.runtime.natives;

import bbmc.runtime.objects.Peer;
import bbmc.runtime.reflection.Declarations;
import bbmc.runtime.reflection.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.objectweb.asm.ClassReader;

/** Which JavaScript function each native method calls. A method is known by its name and descriptor, joined. */
public final class NativeMethods {
    /** Takes the receiver and then the arguments. */
    private record Binding(Peer peer, boolean returnsValue, boolean returnsObject)
            implements Function<Object[], Object> {
        @Override
        public Object apply(Object[] arguments) {
            return peer.apply(returnsValue ? 0 : ~0, needsOriginals(arguments) ? withOriginals(arguments) : arguments);
        }

        /** JavaScript gets copies of arrays, and must reach the real ones to write to them or to return them. */
        private boolean needsOriginals(Object[] arguments) {
            for (Object argument : arguments) {
                if (argument instanceof Object[]
                        || (returnsObject
                                && argument != null
                                && argument.getClass().isArray())) return true;
            }
            return false;
        }

        private static Object[] withOriginals(Object[] arguments) {
            Object[] longer = Arrays.copyOf(arguments, arguments.length + 1);
            longer[arguments.length] = new AtomicReference<>(arguments);
            return longer;
        }
    }

    private static final ClassValue<Map<String, Binding>> BINDINGS = new ClassValue<>() {
        @Override
        protected Map<String, Binding> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };
    // Reflection does not call a method native once it has a body, and a class that is loading has no Class yet.
    private static final Map<ClassLoader, Map<String, Set<String>>> DECLARED_NATIVE = new WeakHashMap<>();

    private NativeMethods() {}

    static List<Member> declaredIn(Class<?> type) {
        List<Member> natives = new ArrayList<>();
        for (Member method : Declarations.of(type).methods()) {
            if (method.is(Modifier.NATIVE)
                    || rewrittenIn(type).contains(method.name().concat(method.descriptor()))) natives.add(method);
        }
        return natives;
    }

    /** For a method that has no body yet, this takes effect when its class is retransformed. */
    public static void bind(Class<?> type, String method, Peer peer) {
        char result = method.charAt(method.lastIndexOf(')') + 1);
        BINDINGS.get(type).put(method, new Binding(peer, result != 'V', result == 'L' || result == '['));
    }

    public static void unbindAll(Class<?> type) {
        BINDINGS.get(type).clear();
        if (!rewrittenIn(type).isEmpty()) ClassFiles.retransform(type);
    }

    /** Runs at each call of a method that was given a body. */
    static Function<Object[], Object> link(Class<?> type, String method) {
        Map<String, Binding> bindings = BINDINGS.get(type);
        Binding binding = bindings.get(method);
        if (binding == null || binding.peer.realm.gate.isClosed()) {
            NativeLibrary.link(type, method);
            binding = bindings.get(method);
        }
        if (binding != null && !binding.peer.realm.gate.isClosed()) return binding;
        throw new UnsatisfiedLinkError(type.getName() + "." + method + ": the JavaScript that implemented it is gone.");
    }

    /** Only methods that JavaScript implements get a body, so the others can still be linked to C. */
    static byte[] rewrite(ClassLoader loader, Class<?> redefined, ClassReader file) {
        String name = file.getClassName();
        if (redefined == null && !NativeLibrary.anyServes(name)) return null;
        Set<String> natives = new NativeDeclarations(file).keys(), implemented = new HashSet<>();
        for (String method : natives) {
            boolean bound = redefined != null && BINDINGS.get(redefined).containsKey(method);
            if (bound || NativeLibrary.exporting(name, method) != null) implemented.add(method);
        }
        if (implemented.isEmpty()) return null;
        synchronized (DECLARED_NATIVE) {
            DECLARED_NATIVE.computeIfAbsent(loader, key -> new HashMap<>()).put(name.replace('/', '.'), natives);
        }
        return NativeHooks.giveBodies(file, implemented);
    }

    private static Set<String> rewrittenIn(Class<?> type) {
        synchronized (DECLARED_NATIVE) {
            return DECLARED_NATIVE.getOrDefault(type.getClassLoader(), Map.of()).getOrDefault(type.getName(), Set.of());
        }
    }
}
