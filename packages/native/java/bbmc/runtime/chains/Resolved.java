package bbmc.runtime.chains;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.Map;

/** A class with what is known of its type arguments, so that the first of a {@code List<Block>} is a block. */
record Resolved(Class<?> raw, Map<Type, Resolved> arguments) {
    Resolved(Class<?> raw) {
        this(raw, Map.of());
    }

    /** A type that is written in {@code owner}, which is this class or one of its supertypes. */
    Resolved member(Class<?> owner, Type type) {
        if (raw == owner) return resolve(type);
        for (Type parent : raw.getGenericInterfaces()) {
            if (owner.isAssignableFrom(erasure(parent))) return resolve(parent).member(owner, type);
        }
        Type parent = raw.getGenericSuperclass();
        return parent == null ? resolve(type) : resolve(parent).member(owner, type);
    }

    private Resolved resolve(Type type) {
        if (type instanceof WildcardType wildcard) return resolve(wildcard.getUpperBounds()[0]);
        if (!(type instanceof ParameterizedType generic))
            return arguments.getOrDefault(type, new Resolved(erasure(type)));
        Class<?> raw = erasure(generic);
        Map<Type, Resolved> given = new HashMap<>();
        Type[] actual = generic.getActualTypeArguments();
        for (int i = 0; i < actual.length; i++) given.put(raw.getTypeParameters()[i], resolve(actual[i]));
        return new Resolved(raw, given);
    }

    private static Class<?> erasure(Type type) {
        if (type instanceof TypeVariable<?> variable) return erasure(variable.getBounds()[0]);
        if (type instanceof ParameterizedType generic) return erasure(generic.getRawType());
        if (type instanceof GenericArrayType array)
            return erasure(array.getGenericComponentType()).arrayType();
        return (Class<?>) type;
    }
}
