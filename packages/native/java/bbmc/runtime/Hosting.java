package bbmc.runtime;

import java.util.concurrent.CompletableFuture;

/** Runs a realm's event loop on a Java thread, the home thread, while Node's own thread for it is parked. */
final class Hosting {
  private static final long PUMP_PATIENCE = 2_000_000;

  private final Realm realm;
  private final CompletableFuture<Void> parked = new CompletableFuture<>(), released = new CompletableFuture<>();
  volatile boolean roaming;
  private volatile Thread home;
  private volatile Runnable wake;
  private volatile boolean pumpRequested;
  private LoopWatcher watcher;
  // While no callback is open to other threads, the home thread keeps the gate and V8's lock between entries.
  private boolean keepsLock;

  Hosting(Realm realm) {
    this.realm = realm;
  }

  /** Whether the event loop can only turn on this thread. */
  boolean isLoopThread() {
    Thread adopter = home;
    return Thread.currentThread() == (adopter != null && !released.isDone() ? adopter : realm.nodeThread);
  }

  boolean keepsLockHere() {
    return Thread.currentThread() == home && keepsLock;
  }

  /** Blocks Node's own thread, which has given up V8's lock. */
  void park() {
    realm.gate.exit();
    parked.complete(null);
    released.join();
    realm.gate.enterAlone(Long.MAX_VALUE);
  }

  void adopt(Runnable wake) {
    parked.join();
    watcher = new LoopWatcher(realm, this::requestPump);
    home = Thread.currentThread();
    this.wake = wake;
    requestPump();
  }

  boolean pump() {
    requireHome();
    pumpRequested = false;
    Gate gate = realm.gate;
    if (wake == null || gate.isClosed())
      return false;
    // Whoever is inside asks for another pump when it leaves.
    if (keepsLock ? !gate.isHeld() || realm.depth > 0 : gate.isInside() || !gate.enterAlone(PUMP_PATIENCE))
      return true;
    if (!keepsLock) {
      Addon.keepLock(realm.address, true);
      keepsLock = true;
    }
    realm.enter(Addon.PUMP, true);
    boolean running = wake != null && !gate.isClosed();
    if (running)
      watcher.watch(Addon.loopTimeout(realm.address));
    dropLockIfWanted();
    return running;
  }

  void release() {
    if (home != null) {
      requireHome();
      wake = null;
      watcher.stop();
      if (keepsLock && realm.gate.isHeld() && realm.depth == 0)
        dropLockIfWanted();
    }
    released.complete(null);
  }

  /** Microtasks run only at the home thread's outermost entry, so code after an await is always on that thread. */
  void drainIfAsked(boolean locked) {
    if (realm.frame.header(Frame.DRAIN) == 0)
      return;
    realm.frame.setHeader(Frame.DRAIN, 0);
    // A roaming host may have given that thread other work since.
    if (wake != null && !roaming && Thread.currentThread() == home)
      realm.enter(Addon.DRAIN, locked);
  }

  /** The callback may have queued microtasks, set a timer or started I/O, which libuv arms only inside a turn. */
  void afterCallback() {
    if (keepsLockHere())
      dropLockIfWanted();
    requestPump();
  }

  private void dropLockIfWanted() {
    if (wake != null && !roaming && realm.frame.header(Frame.SHARED) == 0 && !realm.gate.isClosed())
      return;
    Addon.keepLock(realm.address, false);
    keepsLock = false;
    realm.gate.exit();
  }

  private void requestPump() {
    if (pumpRequested)
      return;
    Runnable request = wake;
    if (request == null)
      return;
    pumpRequested = true;
    request.run();
  }

  private void requireHome() {
    if (roaming)
      home = Thread.currentThread();
    if (Thread.currentThread() != home)
      throw new IllegalStateException("Only the adopting thread may do this.");
  }
}
