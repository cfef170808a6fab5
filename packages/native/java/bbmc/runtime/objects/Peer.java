package bbmc.runtime.objects;

import bbmc.runtime.Overseer;
import bbmc.runtime.Realm;
import java.lang.ref.Reference;
import java.util.function.BiFunction;

/**
 * Stands for a JavaScript value, which its realm keeps for as long as Java keeps this. Generated classes call it as a
 * BiFunction, so they need no class that their loader cannot see.
 */
public final class Peer implements BiFunction<Integer, Object[], Object> {
    public final Realm realm;
    public final int id;
    public final boolean wantsSelf;
    /** Null until the first call. Threads that race to set it get the same answer. */
    private Boolean overseen;

    Peer(Realm realm, int id, boolean wantsSelf) {
        this.realm = realm;
        this.id = id;
        this.wantsSelf = wantsSelf;
    }

    /**
     * @param method the method's number, or for a void method the complement of it
     * @param arguments the object that was called, then the arguments
     */
    @Override
    public Object apply(Integer method, Object[] arguments) {
        int number = method < 0 ? ~method : method;
        try {
            if (isOverseen(arguments))
                return realm.peers.overseer.call(arguments, () -> realm.callbacks.run(this, number, arguments, true));
            return realm.callbacks.run(this, number, arguments, method >= 0);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    private boolean isOverseen(Object[] arguments) {
        Boolean known = overseen;
        if (known == null) {
            Overseer overseer = realm.peers.overseer;
            overseen = known = overseer != null && arguments.length > 0 && overseer.covers(arguments[0]);
        }
        return known;
    }
}
