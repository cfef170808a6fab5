package bbmc.runtime;

import bbmc.runtime.async.Completions;
import bbmc.runtime.callbacks.Callbacks;
import bbmc.runtime.callbacks.Extender;
import bbmc.runtime.frame.Frame;
import bbmc.runtime.hosting.Hosting;
import bbmc.runtime.hosting.Supervision;
import bbmc.runtime.natives.Natives;
import bbmc.runtime.objects.HandleTable;
import bbmc.runtime.objects.PeerTable;
import bbmc.runtime.overloads.Calls;
import bbmc.runtime.overloads.InvokerTable;
import bbmc.runtime.reflection.Access;
import bbmc.runtime.reflection.TypeTable;
import bbmc.runtime.threads.Carriers;
import bbmc.runtime.threads.Deadlocks;
import bbmc.runtime.threads.Gate;
import bbmc.runtime.threads.GateLock;
import bbmc.runtime.threads.Stay;
import bbmc.runtime.values.Exceptions;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;

/**
 * One Node environment, the main thread or a Worker, as Java sees it. Its public methods are for a host that runs the
 * environment's event loop on a Java thread.
 */
public final class Realm {
    public final Access access = new Access();
    public final HandleTable handles = new HandleTable();
    public final TypeTable types = new TypeTable(access);
    public final Frame frame = new Frame(handles, types);
    public final InvokerTable invokers = new InvokerTable(types, access);
    public final PeerTable peers = new PeerTable(this);
    public final Exceptions exceptions = new Exceptions(this);
    public final Extender extensions = new Extender(this);
    public final Natives natives = new Natives(this);
    public final Completions completions = new Completions(this);
    public final Gate gate = new Gate(this);
    public final Carriers carriers = new Carriers();
    public final Deadlocks deadlocks = new Deadlocks(gate);
    public final Hosting hosting = new Hosting(this);
    final Calls calls = new Calls(this);
    public final Callbacks callbacks = new Callbacks(this);
    public final Supervision supervision = new Supervision(this);
    /** The thread that Node made for this environment. */
    public final Thread nodeThread = Thread.currentThread();

    public final long address;

    // Guards the native half against being freed under a caller. No waiter needs a carrier to get it.
    private final GateLock life = new GateLock();
    private boolean destroyed;

    Realm(long address) {
        this.address = address;
        nodeThread.setContextClassLoader(access.loader());
        hosting.reside();
    }

    /**
     * Makes this thread the one that runs the event loop, once the Worker has parked. {@code wake} is run, on any thread,
     * when the realm wants {@link #pump} called, and then not again until it has been.
     */
    public void adopt(Runnable wake) {
        hosting.adopt(wake);
    }

    /** Runs one turn of the event loop, on the adopting thread. Gives false once the Worker is ending. */
    public boolean pump() {
        return hosting.pump();
    }

    /** Gives the event loop back to the Worker's own thread, which can then end. Only the adopting thread may. */
    public void release() {
        hosting.release();
    }

    /** Like {@link #adopt}, for a host with no one thread: whichever thread pumps or releases becomes the home thread. */
    public void adoptRoaming(Runnable wake) {
        hosting.roaming = true;
        hosting.adopt(wake);
    }

    /** Whether this thread may pump and release. */
    public boolean isHome() {
        return hosting.roaming || Thread.currentThread() == hosting.loopThread();
    }

    /** Whether this realm's JavaScript is further down this thread's stack. */
    public boolean isEnteredByCurrentThread() {
        Stay stay = gate.own();
        return stay != null && stay.depth > 0;
    }

    /** The names, in quotes, of the threads besides the event loop's that are in the middle of a callback. */
    public List<String> visitors() {
        return gate.inside().stream()
                .filter(Stay::isVisitor)
                .map(stay -> Deadlocks.nameOf(stay.thread))
                .sorted()
                .toList();
    }

    /** Whether the last pump left timers or I/O that keep the event loop alive. */
    public boolean hasPendingWork() {
        return askAddon(open -> Addon.hasPendingWork(open) ? 1 : 0) != 0;
    }

    /** How many Java objects the JavaScript holds. */
    public int handleCount() {
        return handles.size();
    }

    /** Refuses every later callback: a void one does nothing, and any other throws {@link ScriptStoppedException}. */
    public void close() {
        gate.close();
    }

    public Realm self() {
        return this;
    }

    /** The loader of this runtime and of ASM. */
    public static ClassLoader runtimeLoader() {
        return Realm.class.getClassLoader();
    }

    public void setLoader(ClassLoader loader) {
        access.setLoader(loader);
        nodeThread.setContextClassLoader(loader);
    }

    /** What DestroyJavaVM does, without waiting for threads or halting. */
    public static void runShutdownHooks() throws Throwable {
        Access.trusted
                .findStatic(Class.forName("java.lang.Shutdown"), "shutdown", MethodType.methodType(void.class))
                .invokeExact();
    }

    /** Has the event loop call JavaScript's wake handler. */
    public void wake() {
        tellAddon(Addon::wake);
    }

    public void tellAddon(LongConsumer request) {
        askAddon(open -> {
            request.accept(open);
            return 0;
        });
    }

    /** For any thread. Gives zero once the native half is gone. */
    public long askAddon(LongUnaryOperator question) {
        life.lock();
        try {
            return destroyed ? 0 : question.applyAsLong(address);
        } finally {
            life.unlock();
        }
    }

    /**
     * Node is tearing the environment down. Java objects may keep this realm, so it lets go of all that it holds. Gives
     * whether any thread is still in one of its calls.
     */
    boolean destroy() {
        boolean abandons = gate.end();
        life.lock();
        destroyed = true;
        life.unlock();
        completions.abandon();
        peers.clear();
        handles.clear();
        invokers.clear();
        types.clear();
        setLoader(ClassLoader.getSystemClassLoader());
        return abandons;
    }
}
