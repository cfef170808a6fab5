package bbmc.runtime.reflection;

import bbmc.runtime.frame.Json;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Describes generic signatures, from which JavaScript infers the box that a number gets. */
public final class Generics {
    private static final Set<Class<?>> NUMBER_BOUNDS =
            Set.of(Object.class, Number.class, Comparable.class, Serializable.class);

    private final TypeTable types;

    Generics(TypeTable types) {
        this.types = types;
    }

    /** A method's or a constructor's signature. Null if it has no generics, or they name a missing class. */
    public Json ofMethod(Class<?> owner, String name, String descriptor) {
        try {
            Executable declared = genericDeclaration(owner, name, descriptor);
            if (declared == null) return null;
            Json result = declared instanceof Method method
                    ? describe(method.getGenericReturnType())
                    : named(owner, owner.getTypeParameters());
            List<Json> compared = new ArrayList<>();
            for (TypeVariable<?> variable : declared.getTypeParameters()) addIfCompared(variable, compared);
            if (declared instanceof Constructor<?>) {
                for (TypeVariable<?> variable : owner.getTypeParameters()) addIfCompared(variable, compared);
            }
            return signature(declared.getGenericParameterTypes(), result, compared);
        } catch (RuntimeException | LinkageError missingClass) {
            return null;
        }
    }

    /** The same for a field, as a method with no parameters. */
    public Json ofField(Class<?> owner, String name) {
        try {
            Type type = owner.getDeclaredField(name).getGenericType();
            return type instanceof Class ? null : signature(new Type[0], describe(type), List.of());
        } catch (NoSuchFieldException | RuntimeException | LinkageError missingClass) {
            return null;
        }
    }

    /** The type arguments that a class gives to its supertypes, and the methods by which an instance names its own. */
    public Json ofClass(Class<?> type) {
        List<Json> supertypes = new ArrayList<>(), getters = new ArrayList<>();
        for (Class<?> each : MemberIndex.supertypes(List.of(type))) {
            try {
                if (each.getGenericSuperclass() instanceof ParameterizedType parent) supertypes.add(describe(parent));
                for (Type parent : each.getGenericInterfaces()) {
                    if (parent instanceof ParameterizedType) supertypes.add(describe(parent));
                }
                if (each.getTypeParameters().length > 0) addTypeGetters(each, getters);
            } catch (RuntimeException | LinkageError missingClass) {
                // The other supertypes may still tell.
            }
        }
        return new Json().put("supertypes", supertypes).put("getters", getters);
    }

    private void addTypeGetters(Class<?> type, List<Json> getters) {
        for (Member member : Declarations.of(type).methods()) {
            String name = member.name();
            if (!(name.equals("type") || name.endsWith("Type") || name.endsWith("Class"))) continue;
            if (!member.is(Modifier.PUBLIC)
                    || member.is(Modifier.STATIC)
                    || member.type().parameterCount() > 0) continue;
            if (member.reflected() instanceof Method method
                    && method.getGenericReturnType() instanceof ParameterizedType result) {
                getters.add(new Json().put("name", name).put("returns", describe(result)));
            }
        }
    }

    /** The classes of lambdas and proxies have no signatures, so the declaration that has one may be further up. */
    private static Executable genericDeclaration(Class<?> owner, String name, String descriptor) {
        boolean constructs = name.equals("<init>");
        for (Class<?> type : constructs ? Set.<Class<?>>of(owner) : MemberIndex.supertypes(List.of(owner))) {
            Declarations declared = Declarations.of(type);
            for (Member member : constructs ? declared.constructors() : declared.methods()) {
                if (!member.name().equals(name) || !member.descriptor().equals(descriptor)) continue;
                if (member.reflected() != null && isGeneric(member.reflected())) return member.reflected();
                if (member.is(Modifier.STATIC)) return null;
            }
        }
        return null;
    }

    private static boolean isGeneric(Executable member) {
        boolean genericResult = member instanceof Method method
                ? method.getGenericReturnType() != method.getReturnType()
                : member.getDeclaringClass().getTypeParameters().length > 0;
        return genericResult || !Arrays.equals(member.getGenericParameterTypes(), member.getParameterTypes());
    }

    private void addIfCompared(TypeVariable<?> variable, List<Json> compared) {
        if (!mayHoldNumbers(variable)) return;
        for (Type bound : variable.getBounds()) {
            if (erasure(bound) == Comparable.class) compared.add(describe(variable));
        }
    }

    private Json signature(Type[] parameters, Json result, List<Json> compared) {
        return new Json()
                .put("parameters", describeAll(parameters))
                .put("returns", result)
                .put("compared", compared);
    }

    private List<Json> describeAll(Type[] all) {
        List<Json> described = new ArrayList<>();
        for (Type type : all) described.add(describe(type));
        return described;
    }

    /** A wildcard is its bound. So is a variable that no number, and nothing with numbers in it, can stand for. */
    private Json describe(Type type) {
        if (type instanceof WildcardType wildcard) {
            Type[] lower = wildcard.getLowerBounds();
            return lower.length > 0 ? describe(lower[0]).put("orWider", true) : describe(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof ParameterizedType generic) return named(erasure(type), generic.getActualTypeArguments());
        if (type instanceof GenericArrayType array) return named(Object[].class, array.getGenericComponentType());
        if (type instanceof TypeVariable<?> variable && mayHoldNumbers(variable)) {
            return new Json().put("variable", nameOf(variable));
        }
        return named(erasure(type));
    }

    private Json named(Class<?> type, Type... arguments) {
        return new Json()
                .put("name", type.getName())
                .put("id", types.idOf(type))
                .put("args", describeAll(arguments));
    }

    /** `java.util.Map#1` is Map's second variable, and `java.util.List.of#0` the first of that method. */
    private static String nameOf(TypeVariable<?> variable) {
        StringBuilder name = new StringBuilder();
        if (variable.getGenericDeclaration() instanceof Executable method) {
            name.append(method.getDeclaringClass().getName()).append('.').append(method.getName());
        } else {
            name.append(((Class<?>) variable.getGenericDeclaration()).getName());
        }
        List<?> all = Arrays.asList(variable.getGenericDeclaration().getTypeParameters());
        return name.append('#').append(all.indexOf(variable)).toString();
    }

    private static boolean mayHoldNumbers(TypeVariable<?> variable) {
        Class<?> bound = erasure(variable);
        return NUMBER_BOUNDS.contains(bound)
                || Iterable.class.isAssignableFrom(bound)
                || Map.class.isAssignableFrom(bound);
    }

    private static Class<?> erasure(Type type) {
        if (type instanceof TypeVariable<?> variable) return erasure(variable.getBounds()[0]);
        if (type instanceof ParameterizedType generic) return erasure(generic.getRawType());
        return type instanceof Class<?> plain ? plain : Object.class;
    }
}
