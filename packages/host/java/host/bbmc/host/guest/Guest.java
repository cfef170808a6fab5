package bbmc.host.guest;

import bbmc.runtime.Overseer;
import bbmc.runtime.Realm;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** One Worker, which runs one version of one plugin, as the server thread sees it. */
public final class Guest {
    /** In the order in which they are reached. A Worker that is {@code BROKEN} runs no more of its plugin. */
    public enum Phase {
        SPARE,
        IMPORTING,
        STARTING,
        RUNNING,
        STOPPING,
        STOPPED,
        BROKEN
    }

    final Realm realm;
    final AtomicBoolean wantsPump = new AtomicBoolean();
    final Load load = new Load();
    /** The server is waiting for the plugin to start. */
    public volatile boolean loading;
    /** Its plugin has stopped and its event loop stands still, but Java may still call its objects. */
    volatile boolean retired;

    private volatile boolean onlyFailedToLoad;
    private final int id;
    private final AtomicLong errors = new AtomicLong();
    private final CountDownLatch exited = new CountDownLatch(1);
    /** What was logged before there was a logger: Node warns of some modules as it links the plugin. */
    private final Queue<Runnable> early = new ConcurrentLinkedQueue<>();

    private volatile Phase phase = Phase.SPARE;
    private volatile Script script;
    private volatile Logger logger;
    private volatile Runnable onBroken = () -> {};

    public Guest(int id, Realm realm) {
        this.id = id;
        this.realm = realm;
    }

    // The Worker calls these six.

    public void serve(Script script) {
        this.script = script;
    }

    public void reach(String name) {
        reach(Phase.valueOf(name));
    }

    public double sampledMillis(boolean running) {
        return load.totalMillis(running);
    }

    public void log(String level, String text) {
        if (logger == null) early.add(() -> log(level, text));
        else logger.log(Level.parse(level), text);
    }

    public void countError() {
        errors.incrementAndGet();
    }

    /** It is about to be {@code BROKEN}, with nothing wrong with the Worker itself. */
    public void failedToLoad() {
        onlyFailedToLoad = true;
    }

    public void assign(Logger logger, Overseer overseer, Runnable onBroken) {
        overseer.oversee(realm);
        this.logger = logger;
        this.onBroken = onBroken;
        while (!early.isEmpty()) early.remove().run();
    }

    public void reach(Phase next) {
        synchronized (this) {
            if (hasReached(next)) return;
            phase = next;
        }
        if (next == Phase.BROKEN) onBroken.run();
    }

    public boolean hasReached(Phase other) {
        return phase.compareTo(other) >= 0;
    }

    /** Whether the objects that it implements can no longer be called. */
    public boolean hasLostItsCode() {
        return hasReached(Phase.BROKEN) && !onlyFailedToLoad;
    }

    /** Whether its JavaScript implements this object. */
    public boolean owns(Object object) {
        return Overseer.isFrom(realm, object);
    }

    /** Silences its timers and frees its ports, as its end would. */
    public void retire() {
        retired = true;
        try {
            script.closeSockets();
        } catch (RuntimeException failure) {
            logger.log(Level.WARNING, "Its sockets could not be closed: " + failure.getMessage());
        }
    }

    /** For a caller that deals with failures itself. */
    public Script script() {
        return script;
    }

    /** Makes callbacks that every other goes ahead of. */
    public <T> T inBackground(Supplier<T> callbacks) {
        return realm.gate.background.run(callbacks);
    }

    /** Gives null if the Worker cannot answer. */
    public <T> T ask(Function<Script, T> question) {
        try {
            return hasReached(Phase.BROKEN) ? null : question.apply(script);
        } catch (RuntimeException failure) {
            // A Worker that broke meanwhile has said why.
            if (!hasReached(Phase.BROKEN))
                logger.log(Level.SEVERE, "The plugin did not answer: " + failure.getMessage());
            return null;
        }
    }

    public void tell(Consumer<Script> request) {
        ask(script -> {
            request.accept(script);
            return null;
        });
    }

    /** Whether its JavaScript is further down this thread's stack. */
    public boolean isCalling() {
        return realm.isEnteredByCurrentThread();
    }

    /** The other threads that are in the middle of one of its callbacks. */
    public List<String> busyThreads() {
        return realm.visitors();
    }

    /** Whether this thread may run its event loop. */
    public boolean isHome() {
        return realm.isHome();
    }

    /** Whether it waits for a timer or for I/O, and not only for the server. */
    public boolean hasPendingWork() {
        return wantsPump.get() || realm.hasPendingWork();
    }

    public int id() {
        return id;
    }

    public long errors() {
        return errors.get();
    }

    public int handles() {
        return realm.handleCount();
    }

    public double millisPerTick() {
        return load.share() * 50;
    }

    /** Node's main thread calls this once the Worker's thread has gone. */
    public void exited() {
        exited.countDown();
    }

    boolean isDuePump() {
        return wantsPump.get() && !retired;
    }

    boolean awaitExit(long millis) {
        try {
            return exited.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
