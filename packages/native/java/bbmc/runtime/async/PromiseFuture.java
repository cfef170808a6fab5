package bbmc.runtime.async;

import bbmc.runtime.DeadlockException;
import bbmc.runtime.Realm;
import bbmc.runtime.threads.Deadlocks;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;

/** The future of a JavaScript promise. It refuses a wait that would keep the promise from ever settling. */
final class PromiseFuture<T> extends CompletableFuture<T> {
    private final Realm realm;
    /** The stage that this one follows. Null for the promise's own. */
    private final PromiseFuture<?> source;
    /** A timeout or another stage can complete it too. */
    private volatile boolean hasOtherEnd;

    PromiseFuture(Realm realm) {
        this(realm, null);
    }

    private PromiseFuture(Realm realm, PromiseFuture<?> source) {
        this.realm = realm;
        this.source = source;
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
        return needsLoop() ? new PromiseFuture<>(realm, this) : new CompletableFuture<>();
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
        awaitLoop();
        return super.get();
    }

    @Override
    public T join() {
        boolean interrupted = false;
        try {
            for (; ; ) {
                try {
                    awaitLoop();
                    return super.join();
                } catch (InterruptedException later) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) Thread.currentThread().interrupt();
        }
    }

    @Override
    public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
        return withOtherEnd(super.orTimeout(timeout, unit));
    }

    @Override
    public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit) {
        return withOtherEnd(super.completeOnTimeout(value, timeout, unit));
    }

    @Override
    public <U> CompletableFuture<U> applyToEither(CompletionStage<? extends T> other, Function<? super T, U> action) {
        return withOtherEnd(super.applyToEither(other, action));
    }

    @Override
    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> action) {
        return withOtherEnd(super.applyToEitherAsync(other, action));
    }

    @Override
    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> action, Executor executor) {
        return withOtherEnd(super.applyToEitherAsync(other, action, executor));
    }

    @Override
    public CompletableFuture<Void> acceptEither(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return withOtherEnd(super.acceptEither(other, action));
    }

    @Override
    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return withOtherEnd(super.acceptEitherAsync(other, action));
    }

    @Override
    public CompletableFuture<Void> acceptEitherAsync(
            CompletionStage<? extends T> other, Consumer<? super T> action, Executor executor) {
        return withOtherEnd(super.acceptEitherAsync(other, action, executor));
    }

    @Override
    public CompletableFuture<Void> runAfterEither(CompletionStage<?> other, Runnable action) {
        return withOtherEnd(super.runAfterEither(other, action));
    }

    @Override
    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action) {
        return withOtherEnd(super.runAfterEitherAsync(other, action));
    }

    @Override
    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return withOtherEnd(super.runAfterEitherAsync(other, action, executor));
    }

    private static <U> CompletableFuture<U> withOtherEnd(CompletableFuture<U> future) {
        if (future instanceof PromiseFuture<U> stage) stage.hasOtherEnd = true;
        return future;
    }

    private boolean needsLoop() {
        for (PromiseFuture<?> stage = this; stage != null; stage = stage.source) {
            if (stage.isDone() || stage.hasOtherEnd) return false;
        }
        return true;
    }

    /** Waits for as long as only the event loop can complete this, and throws if that loop waits for this thread. */
    private void awaitLoop() throws InterruptedException {
        Thread thread = Thread.currentThread();
        while (needsLoop()) {
            Thread loop = realm.hosting.loopThread();
            if (loop == thread) {
                throw new DeadlockException(String.format(
                        "Deadlock: thread %s waits for a JavaScript promise, which cannot settle until that thread"
                                + " lets the event loop turn. Make the call with callAsync, or await it.",
                        Deadlocks.nameOf(thread)));
            }
            try {
                if (loop != null) Deadlocks.PROMISE_WAITS.put(thread, loop);
                super.get(Deadlocks.LIMIT_NANOS, TimeUnit.NANOSECONDS);
            } catch (TimeoutException slow) {
                String deadlock = realm.deadlocks.describeOwn();
                if (deadlock != null && needsLoop()) throw new DeadlockException(deadlock);
            } catch (ExecutionException | CancellationException done) {
                return;
            } finally {
                Deadlocks.PROMISE_WAITS.remove(thread);
            }
        }
    }
}
