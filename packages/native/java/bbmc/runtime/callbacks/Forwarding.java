package bbmc.runtime.callbacks;

import bbmc.runtime.reflection.Member;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** What {@link java.lang.reflect.Proxy} is for interfaces, for a class whose constructor takes nothing. */
public final class Forwarding {
    /** Gets the calls of every public method but those of Object. */
    public interface Receiver {
        Object receive(Method method, Object[] arguments);
    }

    private static final ClassValue<Forwarding> BY_BASE = new ClassValue<>() {
        @Override
        protected Forwarding computeValue(Class<?> base) {
            try {
                return new Forwarding(base);
            } catch (Throwable failure) {
                throw new IllegalStateException(base.getName() + " cannot be extended.", failure);
            }
        }
    };

    private final Method[] methods;
    private final Constructor<?> constructor;

    private Forwarding(Class<?> base) throws Throwable {
        List<Member> all = Extension.overridable(List.of(base));
        int[] chosen = IntStream.range(0, all.size())
                .filter(index -> isForwarded(all.get(index)))
                .toArray();
        methods = Arrays.stream(chosen)
                .mapToObj(index -> (Method) all.get(index).reflected())
                .toArray(Method[]::new);
        constructor = Extension.define(base.getSimpleName(), List.of(base), chosen, base.getClassLoader())
                .getConstructor(BiFunction.class);
    }

    public static Object create(Class<?> base, Receiver receiver) {
        Forwarding forwarding = BY_BASE.get(base);
        try {
            return forwarding.constructor.newInstance(new Link(forwarding.methods, receiver));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(base.getName() + " cannot be constructed.", failure);
        }
    }

    /** Null for an object that was not made here. */
    public static Receiver receiverOf(Object object) {
        try {
            return Extension.peerField(object).get(object) instanceof Link link ? link.receiver : null;
        } catch (ReflectiveOperationException | LinkageError notGenerated) {
            return null;
        }
    }

    private static boolean isForwarded(Member method) {
        return method.owner() != Object.class && method.is(Modifier.PUBLIC) && !method.is(Modifier.FINAL);
    }

    /** Takes the place of a peer. */
    private record Link(Method[] methods, Receiver receiver) implements BiFunction<Integer, Object[], Object> {
        @Override
        public Object apply(Integer number, Object[] withSelf) {
            Method method = methods[number < 0 ? ~number : number];
            return receiver.receive(method, Arrays.copyOfRange(withSelf, 1, withSelf.length));
        }
    }
}
