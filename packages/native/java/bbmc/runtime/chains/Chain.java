package bbmc.runtime.chains;

import bbmc.runtime.reflection.Member;
import bbmc.runtime.reflection.MemberIndex;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** The way from an object to a value. Each step calls a getter, or goes on only with instances of a class. */
public final class Chain {
    /** Null at the start. */
    final Chain parent;
    /** Null at the start, and for a step that narrows. */
    final Member getter;

    private final Resolved resolved;

    public Chain(Class<?> start) {
        this(null, null, new Resolved(start));
    }

    private Chain(Chain parent, Member getter, Resolved resolved) {
        this.parent = parent;
        this.getter = getter;
        this.resolved = resolved;
    }

    public Class<?> type() {
        return resolved.raw();
    }

    /** One step longer, by the first of these methods that is a getter. Null if none is. */
    public Chain follow(String... names) {
        for (String name : names) {
            Member found = getterNamed(name);
            if (found != null) return new Chain(this, found, resultOf(found));
        }
        return null;
    }

    public Chain narrow(Class<?> type) {
        return new Chain(this, null, type.isAssignableFrom(type()) ? resolved : new Resolved(type));
    }

    /** The names that {@link #follow} takes. */
    public String[] getters() {
        return MemberIndex.of(type()).methods.keySet().stream()
                .filter(name -> getterNamed(name) != null)
                .toArray(String[]::new);
    }

    private Member getterNamed(String name) {
        for (Member method : MemberIndex.of(type()).overloads(name)) {
            boolean gives = method.type().parameterCount() == 0 && method.type().returnType() != void.class;
            if (gives && method.is(Modifier.PUBLIC) && !method.is(Modifier.STATIC)) return method;
        }
        return null;
    }

    private Resolved resultOf(Member method) {
        Class<?> erased = method.type().returnType();
        try {
            if (method.reflected() instanceof Method reflected) {
                Resolved result = resolved.member(method.owner(), reflected.getGenericReturnType());
                if (erased.isAssignableFrom(result.raw())) return result;
            }
        } catch (RuntimeException | LinkageError missingClass) {
            // A type argument names a class that is not there.
        }
        return new Resolved(erased);
    }
}
