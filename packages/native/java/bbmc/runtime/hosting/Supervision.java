package bbmc.runtime.hosting;

import bbmc.runtime.Addon;
import bbmc.runtime.Realm;
import bbmc.runtime.protocol.Doing;
import bbmc.runtime.threads.Stay;

/**
 * For a host's watchdog, which samples a realm from a thread of its own. The time that it charges goes to the callback
 * that is running, and the realm's interrupt handler is asked to stop one that is beyond its limit.
 */
public final class Supervision {
    public enum Activity {
        /** No JavaScript is under way, or only that of threads that wait in Java and hold up nobody. */
        NONE,
        /** JavaScript is running, or a short Java call of its own. */
        SCRIPT,
        /** The event loop's thread is in a Java call that waits or is long. */
        LOOP_IN_JAVA
    }

    private final Realm realm;

    public Supervision(Realm realm) {
        this.realm = realm;
    }

    /** The number of the last Java call that has begun. */
    public long lastCall() {
        return realm.askAddon(Addon::lastCall);
    }

    /** What the realm is doing now. A Java call is short if it began after the one given. */
    public Activity sample(long lastCall) {
        long doing = realm.askAddon(Addon::doing);
        Stay stay = realm.gate.turn();
        if (doing == Doing.IDLE || stay == null) return Activity.NONE;
        if (doing == Doing.SCRIPT || (doing > lastCall && stay.thread.getState() == Thread.State.RUNNABLE))
            return Activity.SCRIPT;
        stay.rested = true;
        return stay.isVisitor() ? Activity.NONE : Activity.LOOP_IN_JAVA;
    }

    /**
     * How long one callback's JavaScript may run, and how long it may keep the event loop's thread, Java calls and all.
     */
    public void limit(long scriptNanos, long heldNanos) {
        realm.tellAddon(address -> Addon.setLimits(address, scriptNanos, heldNanos));
    }

    /** Charges the time that a sample stands for. Until JavaScript runs again, only {@code mostUnanswered} adds up. */
    public void charge(Activity activity, long nanos, long mostUnanswered) {
        realm.tellAddon(address -> Addon.charge(address, activity == Activity.SCRIPT, nanos, mostUnanswered));
    }

    /** Whether a callback has had to be stopped without the interrupt handler. */
    public boolean wasForced() {
        return realm.askAddon(address -> Addon.wasForced(address) ? 1 : 0) != 0;
    }

    /** How many times Java has entered the realm. It wraps around. */
    public int entries() {
        return (int) realm.askAddon(Addon::visits);
    }
}
