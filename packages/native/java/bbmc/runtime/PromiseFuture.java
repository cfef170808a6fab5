package bbmc.runtime;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** The future of a JavaScript promise. It refuses a wait that would keep the promise from ever settling. */
final class PromiseFuture<T> extends CompletableFuture<T> {
  private final Realm realm;
  private final PromiseFuture<?> promise;

  PromiseFuture(Realm realm) {
    this.realm = realm;
    promise = this;
  }

  private PromiseFuture(PromiseFuture<?> source) {
    realm = source.realm;
    promise = source.promise;
  }

  @Override
  public <U> CompletableFuture<U> newIncompleteFuture() {
    return new PromiseFuture<>(this);
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    refuseEndlessWait();
    return super.get();
  }

  @Override
  public T join() {
    refuseEndlessWait();
    return super.join();
  }

  private void refuseEndlessWait() {
    if (isDone() || promise.isDone() || !(realm.hosting.isLoopThread() || realm.gate.isInside()))
      return;
    throw new DeadlockException(String.format(
        "Deadlock: thread \"%s\" waits for a JavaScript promise, which cannot "
            + "settle until that thread lets the event loop turn. Make the call with callAsync, or await it.",
        Thread.currentThread().getName()));
  }
}
