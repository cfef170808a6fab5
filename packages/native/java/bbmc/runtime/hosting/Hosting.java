package bbmc.runtime.hosting;

import bbmc.runtime.Addon;
import bbmc.runtime.Realm;
import bbmc.runtime.protocol.Action;
import bbmc.runtime.protocol.Header;
import bbmc.runtime.threads.Gate;
import bbmc.runtime.threads.Stay;
import bbmc.runtime.threads.Timer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps a realm's event loop turning among the other threads: on Node's own thread, or on a Java thread, the home
 * thread, while Node's is parked.
 */
public final class Hosting {
    // A pump waits this long for another thread's JavaScript, and then leaves the home thread to its other work.
    private static final long PUMP_PATIENCE = 1_000_000, PUMP_RETRY = 3_000_000;

    /** What a waiting thread does when the resident has the turn. */
    public final Runnable wakeResident = this::wakeResident;

    public volatile boolean roaming;
    private final Realm realm;
    private final CompletableFuture<Void> parked = new CompletableFuture<>(), released = new CompletableFuture<>();
    private volatile Thread home;
    private volatile Runnable wake;
    private volatile boolean pumpRequested, pumpDue, strayed;
    private LoopWatcher watcher;
    // The home thread's stay during a pump. While no callback is open to other threads, it goes on between entries.
    private volatile Stay kept;
    // These two are guarded by the turn. The first says that JavaScript may hold a visitor's state instead of the
    // loop's.
    private boolean visited, awaitsVisitors;

    public Hosting(Realm realm) {
        this.realm = realm;
    }

    /** The thread that must be free for the event loop to turn, or null if any may turn it. */
    public Thread loopThread() {
        if (home == null || released.isDone()) return realm.nodeThread;
        Stay pumping = kept;
        return !roaming ? home : pumping == null ? null : pumping.thread;
    }

    /** Whether this is the one thread that a host has given the event loop to. */
    public boolean isHomeThread() {
        return Thread.currentThread() == home && wake != null && !roaming;
    }

    /** Whether other threads than the event loop's may want the turn. */
    public boolean isShared() {
        return strayed || realm.frame.header(Header.SHARED) != 0;
    }

    /** Node's own thread takes the turn, once no home thread is inside. JavaScript is then always on its stack. */
    public void reside() {
        Stay stay;
        while ((stay = realm.gate.enterAsResident(Gate.FOR_EVER)) == null) LockSupport.parkNanos(PUMP_PATIENCE);
        stay.depth = 1;
    }

    /** Whether the event loop should let others in before its next task. A home thread does so between pumps. */
    public boolean isTurnWanted() {
        return realm.gate.hasWaiters() && Thread.currentThread() == realm.nodeThread;
    }

    /** A thread has got the turn. This runs under the gate's lock. */
    public void onTurn(Stay stay) {
        realm.frame.setHeader(Header.THREAD, stay.id);
        realm.frame.setHeader(Header.VISITED, strayed || stay.isVisitor() ? 1 : 0);
        visited |= stay.isVisitor();
        if (stay.thread == realm.nodeThread && awaitsVisitors != realm.gate.hasAwaitedVisitors())
            Addon.awaitVisitors(realm.address, awaitsVisitors = !awaitsVisitors);
    }

    /** A visitor may set a timer or settle a promise and then wait for what comes of it, so its end is not waited for. */
    public void beforeVisitorsCall() {
        if (!pumpDue && wake != null) requestPumpSoon();
    }

    /** Blocks Node's own thread, which has given up V8's lock. */
    public void park() {
        if (awaitsVisitors) Addon.awaitVisitors(realm.address, awaitsVisitors = false);
        realm.gate.exit();
        parked.complete(null);
        released.join();
        reside();
    }

    public void adopt(Runnable wake) {
        parked.join();
        watcher = new LoopWatcher(realm, this::requestPump);
        home = Thread.currentThread();
        this.wake = wake;
        requestPump();
    }

    public boolean pump() {
        requireHome();
        pumpRequested = false;
        Gate gate = realm.gate;
        if (wake == null || gate.isClosed()) return false;
        Stay stay = gate.own();
        // Its own callback asks for another pump when it ends.
        if (stay != null && stay.depth > 0) return true;
        if (stay == null) {
            stay = gate.enterAsResident(PUMP_PATIENCE);
            if (stay == null) {
                requestPumpSoon();
                return true;
            }
            Addon.keepLock(realm.address, true);
            kept = stay;
        }
        enterLoop(stay, Action.PUMP, true);
        boolean running = wake != null && !gate.isClosed();
        if (running) watcher.watch(Addon.loopTimeout(realm.address));
        dropLockIfWanted();
        return running;
    }

    public void release() {
        if (home != null) {
            requireHome();
            wake = null;
            watcher.stop();
            Stay stay = kept;
            if (stay != null && stay.thread == Thread.currentThread() && stay.depth == 0) dropLockIfWanted();
        }
        released.complete(null);
    }

    /** Microtasks run only at the home thread's outermost entry, so code after an await is always on that thread. */
    public void drainIfAsked(Stay stay, boolean locked) {
        if (stay.isVisitor() || realm.frame.header(Header.DRAIN) == 0) return;
        realm.frame.setHeader(Header.DRAIN, 0);
        if (wake != null) enterLoop(stay, Action.DRAIN, locked);
    }

    /** The callback may have queued microtasks, set a timer or started I/O, which libuv arms only inside a turn. */
    public void afterCallback(Stay stay) {
        if (stay.resident) dropLockIfWanted();
        requestPump();
    }

    private void enterLoop(Stay stay, int action, boolean locked) {
        if (visited) {
            visited = false;
            realm.callbacks.enter(stay, Action.FOLLOW, locked);
        }
        realm.callbacks.enter(stay, action, locked);
    }

    private void dropLockIfWanted() {
        if (wake != null && !roaming && !isShared() && !realm.gate.isClosed()) return;
        Addon.keepLock(realm.address, false);
        kept = null;
        realm.gate.exit();
    }

    private void wakeResident() {
        // A confined callback was called from another thread after all, so from now on every call lets others in.
        if (!isShared()) {
            strayed = true;
            realm.frame.setHeader(Header.VISITED, 1);
        }
        realm.wake();
    }

    private void requestPump() {
        if (pumpRequested) return;
        Runnable request = wake;
        if (request == null) return;
        pumpRequested = true;
        request.run();
    }

    private void requestPumpSoon() {
        if (pumpDue) return;
        pumpDue = true;
        Timer.after(PUMP_RETRY, () -> {
            pumpDue = false;
            requestPump();
        });
    }

    private void requireHome() {
        if (roaming) home = Thread.currentThread();
        if (Thread.currentThread() != home) throw new IllegalStateException("Only the adopting thread may do this.");
    }
}
