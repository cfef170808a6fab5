package bbmc.host.server;

import java.util.Arrays;

/** {@code instanceof} for the server's types, which the host knows only by name. */
public final class Types {
    private Types() {}

    public static boolean has(Object object, String typeName) {
        return object != null && extendsType(object.getClass(), typeName);
    }

    private static boolean extendsType(Class<?> type, String name) {
        return type != null
                && (type.getName().equals(name)
                        || extendsType(type.getSuperclass(), name)
                        || Arrays.stream(type.getInterfaces()).anyMatch(each -> extendsType(each, name)));
    }
}
