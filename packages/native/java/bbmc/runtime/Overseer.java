package bbmc.runtime;

import bbmc.runtime.callbacks.DeclaredClass;
import bbmc.runtime.callbacks.Extension;
import bbmc.runtime.objects.Peer;
import java.util.function.Supplier;

/**
 * Stands between Java and those of a realm's objects whose work must never be skipped. A void method of such an object
 * fails as any other does: it throws {@link ScriptStoppedException} unless its JavaScript ran to the end.
 */
public interface Overseer {
    /** Asked once for each object, at its first call. */
    boolean covers(Object target);

    /** Makes a call, on the caller's thread. The first argument is the object that was called. */
    Object call(Object[] arguments, Supplier<Object> callback);

    default void oversee(Realm realm) {
        realm.peers.overseer = this;
    }

    /** Whether this realm's JavaScript implements the object, or has declared it if it is a class. */
    static boolean isFrom(Realm realm, Object object) {
        try {
            if (object instanceof Class<?> type)
                return DeclaredClass.peerOf(type) instanceof Peer peer && peer.realm == realm;
            return object != null
                    && Extension.peerField(object).get(object) instanceof Peer peer
                    && peer.realm == realm;
        } catch (ReflectiveOperationException | LinkageError notGenerated) {
            return false;
        }
    }
}
