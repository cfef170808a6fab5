package bbmc.host.server;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/**
 * Calls into the server by name. The host is built without Bukkit, and runs on versions that differ in what they have.
 */
final class Reflect {
    private Reflect() {}

    static Object call(Object target, String name, Object... args) {
        return callAs(target.getClass(), target, name, args);
    }

    /** Looks only at {@code type} and its parents, because listing a class's methods loads every type that they name. */
    static Object callAs(Class<?> type, Object target, String name, Object... args) {
        Method method = find(type, name, args);
        if (method == null) throw new UnsupportedOperationException(type.getName() + " has no method " + name);
        try {
            method.setAccessible(true);
            return method.invoke(target, args);
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause() instanceof RuntimeException unchecked) throw unchecked;
            throw new IllegalStateException(thrown.getCause());
        } catch (IllegalAccessException denied) {
            throw new IllegalStateException(denied);
        }
    }

    /** A field of any access, in the target's class or a parent. */
    static Field field(Object target, String name) throws NoSuchFieldException {
        for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
            try {
                Field field = type.getDeclaredField(name);
                field.setAccessible(true);
                return field;
            } catch (NoSuchFieldException inherited) {
                continue;
            }
        }
        throw new NoSuchFieldException(target.getClass().getName() + " has no field " + name);
    }

    static Object get(Object target, String name) throws ReflectiveOperationException {
        return field(target, name).get(target);
    }

    private static Method find(Class<?> type, String name, Object[] args) {
        for (Method method : type.getMethods()) {
            if (fits(method, name, args)) return method;
        }
        // Spigot keeps JavaPlugin.setEnabled protected.
        for (Method method : type.getDeclaredMethods()) {
            if (fits(method, name, args)) return method;
        }
        return null;
    }

    private static boolean fits(Method method, String name, Object[] args) {
        if (!method.getName().equals(name) || method.getParameterCount() != args.length) return false;
        MethodType boxed =
                MethodType.methodType(void.class, method.getParameterTypes()).wrap();
        for (int i = 0; i < args.length; i++) {
            if (!boxed.parameterType(i).isInstance(args[i])) return false;
        }
        return true;
    }
}
