package bbmc.runtime.reflection;

import bbmc.runtime.frame.Json;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The classes that a realm has met, by number, and their descriptions. */
public final class TypeTable {
    private static final List<Class<?>> PRIMITIVES = List.of(
            boolean.class,
            byte.class,
            char.class,
            short.class,
            int.class,
            long.class,
            float.class,
            double.class,
            void.class);

    public final Generics generics = new Generics(this);

    private final Access access;
    private final List<Class<?>> classes = new ArrayList<>();
    private final Map<Class<?>, Integer> ids = new IdentityHashMap<>();
    private Class<?> lastClass;
    private int lastId;

    public TypeTable(Access access) {
        this.access = access;
    }

    public Class<?> get(int id) {
        return classes.get(id);
    }

    /** As {@link #idOf}. New objects tend to come in runs of one class. */
    public int idOfClassOf(Object object) {
        Class<?> type = object.getClass();
        if (type != lastClass) {
            lastId = idOf(type);
            lastClass = type;
        }
        return lastId;
    }

    public int idOf(Class<?> type) {
        Integer id = ids.get(type);
        if (id != null) return id;
        classes.add(type);
        ids.put(type, classes.size() - 1);
        return classes.size() - 1;
    }

    public int arrayOf(Class<?> component) {
        return idOf(component.arrayType());
    }

    /** Loads a class without initialising it. Gives null if there is none. */
    public Integer find(String name) {
        Class<?> named = access.names().get(name);
        return named != null ? Integer.valueOf(idOf(named)) : find(name, access.loader());
    }

    private Integer find(String name, ClassLoader loader) {
        for (Class<?> primitive : PRIMITIVES) {
            if (primitive.getName().equals(name)) return idOf(primitive);
        }
        try {
            return idOf(Class.forName(name, false, loader));
        } catch (ClassNotFoundException missing) {
            return null;
        }
    }

    /** A member class of the type or of one of its supertypes, or null. */
    public Integer nested(Class<?> outer, String name) {
        for (Class<?> type : MemberIndex.supertypes(List.of(outer))) {
            Integer id = find(String.join("$", type.getName(), name), type.getClassLoader());
            if (id != null) return id;
        }
        return null;
    }

    public Json describe(Class<?> type) {
        List<Integer> supertypes = new ArrayList<>();
        List<String> names = new ArrayList<>();
        if (!type.isPrimitive()) {
            for (Class<?> supertype : MemberIndex.supertypes(List.of(type))) {
                supertypes.add(idOf(supertype));
                names.add(supertype.getName());
            }
        }
        return new Json()
                .put("name", type.getName())
                .put("modifiers", type.getModifiers())
                .put("superclass", type.getSuperclass() == null ? null : idOf(type.getSuperclass()))
                .put("component", type.isArray() ? idOf(type.getComponentType()) : null)
                .put("supertypes", supertypes)
                .put("supertypeNames", names);
    }

    /** Whether the type's name means this very type to the realm's class loader. */
    public boolean ownsItsName(Class<?> type) {
        if (type.isHidden() || type.getClassLoader() instanceof GeneratedLoader) return false;
        if (type.getClassLoader() == null || type.getClassLoader() == access.loader()) return true;
        try {
            return Class.forName(type.getName(), false, access.loader()) == type;
        } catch (ClassNotFoundException | LinkageError | IllegalStateException hidden) {
            return false;
        }
    }

    /** The names of the public and protected members. */
    public static Json names(Class<?> type, boolean statics) {
        MemberIndex members = MemberIndex.of(type);
        List<String> methods = new ArrayList<>(), fields = new ArrayList<>();
        for (List<Member> named : members.methods.values()) {
            for (Member method : named) {
                if (!method.isVisible() || method.is(Modifier.STATIC) != statics) continue;
                methods.add(method.name());
                break;
            }
        }
        for (Member field : members.fields.values()) {
            if (field.isVisible() && field.is(Modifier.STATIC) == statics) fields.add(field.name());
        }
        return new Json().put("methods", methods).put("fields", fields);
    }

    public void clear() {
        classes.clear();
        ids.clear();
        lastClass = null;
    }
}
