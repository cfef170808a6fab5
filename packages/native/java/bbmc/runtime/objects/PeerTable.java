package bbmc.runtime.objects;

import bbmc.runtime.Addon;
import bbmc.runtime.Overseer;
import bbmc.runtime.Realm;
import bbmc.runtime.callbacks.Extension;
import bbmc.runtime.reflection.Access;
import java.lang.ref.PhantomReference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Watches the Java objects that JavaScript values are kept alive for. */
public final class PeerTable {
    private static final class Watch extends PhantomReference<Object> {
        final int id;
        WeakReference<Object> owner;

        Watch(Object referent, int id, ReferenceQueue<Object> queue) {
            super(referent, queue);
            this.id = id;
        }
    }

    public volatile Overseer overseer;
    private final Realm realm;
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
    private final Map<Integer, Watch> watches = new HashMap<>();

    public PeerTable(Realm realm) {
        this.realm = realm;
    }

    public Peer create(int id, boolean wantsSelf) {
        Peer peer = new Peer(realm, id, wantsSelf);
        watches.put(id, new Watch(peer, id, collected));
        return peer;
    }

    /** Keeps a JavaScript buffer alive for the direct buffer over its memory. */
    public ByteBuffer lend(int id, ByteBuffer buffer) {
        Watch watch = new Watch(buffer, id, collected);
        watch.owner = new WeakReference<>(buffer);
        watches.put(id, watch);
        return buffer;
    }

    /** The instance that the peer was made for, or null if it has been collected. */
    public Object ownerOf(int id) {
        WeakReference<Object> owner = watches.get(id).owner;
        return owner == null ? null : owner.get();
    }

    /**
     * The peer of an instance of a generated class. For a clone, which shares its original's, the complement of it. Null
     * for an object that was allocated with no constructor.
     */
    public Integer claim(Object instance) throws ReflectiveOperationException {
        if (!(Extension.peerField(instance).get(instance) instanceof Peer peer)) return null;
        Watch watch = watches.get(peer.id);
        if (watch.owner == null) watch.owner = new WeakReference<>(instance);
        return watch.owner.refersTo(instance) ? watch.id : ~watch.id;
    }

    /** Gives an object a peer of its own, if it shares one or has none. */
    public int separate(Object clone, Peer peer) throws ReflectiveOperationException {
        Extension.peerField(clone).set(clone, peer);
        return claim(clone);
    }

    /** Runs Java's collector, and gives whether the references that it cleared have been queued. */
    public boolean collect() throws InterruptedException {
        // They are queued by another thread, in no set order, so the second marker follows all of the first batch.
        for (int round = 0; round < 2; round++) {
            ReferenceQueue<Object> queue = new ReferenceQueue<>();
            PhantomReference<Object> marker = new PhantomReference<>(new Object(), queue);
            Addon.collectGarbage();
            if (!marker.refersTo(null) || queue.remove(1000) == null) return false;
        }
        return true;
    }

    /** The peers that Java has collected since the last call. */
    public int[] reap() {
        int[] ids = new int[16];
        int count = 0;
        for (Watch watch; (watch = (Watch) collected.poll()) != null; ) {
            watches.remove(watch.id);
            if (count == ids.length) ids = Arrays.copyOf(ids, count * 2);
            ids[count++] = watch.id;
        }
        return Arrays.copyOf(ids, count);
    }

    /** Borrowed memory goes with the realm, so the buffers over it become empty. */
    public void clear() {
        for (Watch watch : watches.values()) {
            if (watch.owner == null || !(watch.owner.get() instanceof ByteBuffer buffer)) continue;
            buffer.limit(0);
            try {
                Access.trusted.findSetter(Buffer.class, "capacity", int.class).invoke(buffer, 0);
            } catch (Throwable impossible) {
                throw new IllegalStateException(impossible);
            }
        }
        watches.clear();
    }
}
