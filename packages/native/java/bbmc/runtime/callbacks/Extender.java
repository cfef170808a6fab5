package bbmc.runtime.callbacks;

import bbmc.runtime.Realm;
import bbmc.runtime.frame.Json;
import bbmc.runtime.objects.Peer;
import bbmc.runtime.reflection.GeneratedLoader;
import bbmc.runtime.reflection.Member;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Generates the classes that one realm's JavaScript extends or implements Java's with. */
public final class Extender {
    private final Realm realm;

    public Extender(Realm realm) {
        this.realm = realm;
    }

    /** The bases are the superclass and then the interfaces. */
    public List<Json> overridable(List<Class<?>> bases) {
        List<Json> methods = new ArrayList<>();
        for (Member method : Extension.overridable(bases)) methods.add(realm.invokers.describe(method));
        return methods;
    }

    /** Gives the number of a class that overrides these of the {@link #overridable} methods. */
    public int define(String label, int[] chosen, List<Class<?>> bases) throws Throwable {
        return realm.types.idOf(Extension.define(label, bases, chosen, realm.access.loader()));
    }

    /** Gives the number of the class that a {@link DeclaredClass} plan describes. It is unusable until it is linked. */
    public int declare(Map<String, Object> plan, List<Class<?>> bases) {
        return realm.types.idOf(DeclaredClass.define(new Plan(plan), bases, realm.access.loader()));
    }

    /** Gives a declared class its peers, and the types that it names, which may name it in turn. */
    public void link(Class<?> declared, Peer methods, Peer statics, List<Class<?>> types)
            throws ReflectiveOperationException {
        for (Class<?> type : types) ((GeneratedLoader) declared.getClassLoader()).know(type);
        DeclaredClass.setPeers(declared, methods, statics);
    }

    /** Lets a declared class be found by its name, also by libraries that ask the context class loader. */
    public void publish(Class<?> declared) {
        realm.access.names().add(declared);
        if (realm.nodeThread.getContextClassLoader() == realm.access.loader())
            realm.nodeThread.setContextClassLoader(realm.access.names());
    }

    public int typeParameterCount(Class<?> type) {
        return type.getTypeParameters().length;
    }

    /** Null if the type is not an annotation. */
    public Json describeAnnotation(Class<?> type) {
        if (!type.isAnnotation()) return null;
        List<Json> elements = new ArrayList<>();
        for (Method element : type.getDeclaredMethods()) {
            if (!Modifier.isAbstract(element.getModifiers())) continue;
            elements.add(new Json()
                    .put("name", element.getName())
                    .put("type", realm.types.idOf(element.getReturnType()))
                    .put("required", element.getDefaultValue() == null));
        }
        Retention retention = type.getAnnotation(Retention.class);
        Target target = type.getAnnotation(Target.class);
        Repeatable repeatable = type.getAnnotation(Repeatable.class);
        ElementType[] places = target == null ? ElementType.values() : target.value();
        return new Json()
                .put("elements", elements)
                .put("retained", retention != null && retention.value() == RetentionPolicy.RUNTIME)
                .put("targets", Arrays.stream(places).map(ElementType::name).toList())
                .put("container", repeatable == null ? null : realm.types.idOf(repeatable.value()));
    }
}
