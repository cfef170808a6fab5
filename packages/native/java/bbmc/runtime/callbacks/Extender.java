package bbmc.runtime.callbacks;

import bbmc.runtime.Realm;
import bbmc.runtime.frame.Json;
import bbmc.runtime.reflection.Member;
import java.util.ArrayList;
import java.util.List;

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
}
