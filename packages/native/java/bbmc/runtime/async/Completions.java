package bbmc.runtime.async;

import bbmc.runtime.Realm;
import bbmc.runtime.ScriptStoppedException;
import bbmc.runtime.overloads.Invoker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Carries the outcomes of Java's futures to a realm's event loop, and those of its promises to Java. */
public final class Completions {
    // Unbounded, because a call may block until a later one has run.
    private static final class Pool {
        static final Executor THREADS = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "bbmc async");
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            return thread;
        });
    }

    private final Realm realm;
    private final Queue<Object[]> finished = new ConcurrentLinkedQueue<>();
    private final Set<CompletableFuture<?>> promised = Collections.newSetFromMap(new WeakHashMap<>());
    private Object[] current;

    public Completions(Realm realm) {
        this.realm = realm;
    }

    public CompletableFuture<Object> invokeAsync(Invoker invoker, Object[] arguments) {
        CompletableFuture<Object> future = new CompletableFuture<>();
        ClassLoader loader = realm.access.loader();
        Pool.THREADS.execute(() -> {
            Thread.currentThread().setContextClassLoader(loader);
            try {
                future.complete(invoker.invoke(arguments));
            } catch (Throwable thrown) {
                // One layer of wrapping is taken off again, so a CompletionException that the call threw stays one.
                future.completeExceptionally(new CompletionException(thrown));
            } finally {
                Thread.currentThread().setContextClassLoader(null);
            }
        });
        return future;
    }

    public void watch(CompletionStage<?> stage, int ticket) {
        stage.whenComplete((value, thrown) -> {
            if (realm.gate.isClosed()) return;
            finished.add(new Object[] {ticket, value, thrown});
            realm.wake();
        });
    }

    /** The ticket of the next finished stage, or null. {@link #outcome} then gives what came of it. */
    public Integer next() {
        current = finished.poll();
        return current == null ? null : (Integer) current[0];
    }

    public Object outcome() throws Throwable {
        Object value = current[1];
        Throwable thrown = (Throwable) current[2];
        current = null;
        if (thrown == null) return value;
        throw thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
    }

    public CompletableFuture<?> promise() {
        CompletableFuture<?> future = new PromiseFuture<>(realm);
        promised.add(future);
        return future;
    }

    public void abandon() {
        finished.clear();
        for (CompletableFuture<?> future : new ArrayList<>(promised)) {
            future.completeExceptionally(
                    new ScriptStoppedException("The JavaScript that made this promise has ended."));
        }
        promised.clear();
    }
}
