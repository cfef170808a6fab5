package bbmc.runtime.reflection;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the objects that stand for every type argument at once, such as the one empty list. That one of them was
 * returned as a {@code List<Float>} says nothing about its next use.
 */
public final class SharedInstances {
    private static final ClassValue<List<Field>> HOLDERS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> holders = new ArrayList<>();
            try {
                addHolders(type, type, holders);
                if (type.getNestHost() != type) addHolders(type.getNestHost(), type, holders);
            } catch (RuntimeException | LinkageError missingClass) {
                // Its fields cannot be listed, and it counts as an ordinary class.
            }
            return holders;
        }
    };

    private SharedInstances() {}

    /** False for a class none of whose instances is one, which spares asking about each. */
    public static boolean mayInclude(Class<?> type) {
        return isStatelessLambdaOfJdk(type) || !HOLDERS.get(type).isEmpty();
    }

    public static boolean includes(Object object) throws Throwable {
        if (isStatelessLambdaOfJdk(object.getClass())) return true;
        try {
            for (Field field : HOLDERS.get(object.getClass())) {
                if (Access.trusted.unreflectGetter(field).invoke() == object) return true;
            }
        } catch (LinkageError uninitialisable) {
            // A class that failed to initialise holds nothing.
        }
        return false;
    }

    private static boolean isStatelessLambdaOfJdk(Class<?> type) {
        return type.isHidden() && type.getClassLoader() == null && type.getDeclaredFields().length == 0;
    }

    private static void addHolders(Class<?> owner, Class<?> type, List<Field> holders) {
        for (Field field : owner.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers())
                    && field.getType() != Object.class
                    && field.getType().isAssignableFrom(type)
                    && namesNoTypeArgument(field.getGenericType())) {
                holders.add(field);
            }
        }
    }

    private static boolean namesNoTypeArgument(Type type) {
        if (!(type instanceof ParameterizedType generic)) return true;
        for (Type argument : generic.getActualTypeArguments()) {
            if (!(argument instanceof WildcardType || argument == Object.class || argument == Comparable.class))
                return false;
        }
        return true;
    }
}
