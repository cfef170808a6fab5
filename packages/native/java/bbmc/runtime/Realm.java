package bbmc.runtime;

/**
 * One Node environment, the main thread or a Worker, as Java sees it. Its public methods are for a host that runs the
 * environment's event loop on a Java thread.
 */
public final class Realm {
  final Access access = new Access();
  final Handles handles = new Handles();
  final Types types = new Types(access);
  final Frame frame = new Frame(handles, types);
  final Invokers invokers = new Invokers(types, access);
  final Peers peers = new Peers(this);
  final Completions completions = new Completions(this);
  final Gate gate = new Gate(this::wake);
  final Hosting hosting = new Hosting(this);
  /** The thread that Node made for this environment. */
  final Thread nodeThread = Thread.currentThread();
  final long address;

  // Guards the native half against being freed under a caller.
  private final Object life = new Object();
  private boolean destroyed;
  // How many entries into V8 are under way, on any thread. Guarded by the gate.
  int depth;

  Realm(long address) {
    this.address = address;
    nodeThread.setContextClassLoader(access.loader());
    gate.enterAlone(0);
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
    return hosting.roaming || hosting.isLoopThread();
  }

  /** Whether this realm's JavaScript is further down this thread's stack. */
  public boolean isEnteredByCurrentThread() {
    return hosting.keepsLockHere() ? depth > 0 : gate.isInside();
  }

  /** A number for the outermost entry into JavaScript that is under way, on any thread, or 0 if there is none. */
  public int entry() {
    synchronized (life) {
      return destroyed ? 0 : Addon.entry(address);
    }
  }

  /**
   * Interrupts the JavaScript, which adds to {@link #answers} if it is running and not waiting. With {@code stop}, and
   * if that entry is still under way, the realm's interrupt handler then decides whether to terminate it.
   */
  public void interrupt(int entry, boolean stop) {
    synchronized (life) {
      if (!destroyed)
        Addon.interrupt(address, stop ? entry : 0);
    }
  }

  public int answers() {
    synchronized (life) {
      return destroyed ? 0 : Addon.answers(address);
    }
  }

  /** Whether the last pump left timers or I/O that keep the event loop alive. */
  public boolean hasPendingWork() {
    synchronized (life) {
      return !destroyed && Addon.hasPendingWork(address);
    }
  }

  /** How many Java objects the JavaScript holds. */
  public int handleCount() {
    return handles.size();
  }

  /** Stops the JavaScript that is running. Any thread may call it. */
  public void terminate() {
    synchronized (life) {
      if (!destroyed)
        Addon.terminate(address);
    }
  }

  /** Refuses every later callback: a void one does nothing, and any other throws {@link ScriptStoppedException}. */
  public void close() {
    gate.close();
  }

  /** Runs the call that JavaScript has put in the frame, and puts the result there. */
  void call() {
    int target = frame.header(Frame.TARGET), mode = frame.header(Frame.MODE), count = frame.header(Frame.COUNT);
    Invoker invoker = target < 0 ? null : invokers.get(target);
    // Most calls have few arguments, and need no array for them.
    boolean direct = invoker != null && count <= Invoker.DIRECT && (mode & Frame.ASYNC) == 0;
    frame.rewind();
    Object a = !direct ? frame.readAll(count) : count > 0 ? frame.read() : null;
    Object b = null, c = null, d = null;
    if (direct && count > 1) {
      b = frame.read();
      c = count > 2 ? frame.read() : null;
      d = count > 3 ? frame.read() : null;
    }
    Gate.Entry entry = (mode & Frame.RELEASING) == 0 ? null : gate.leave();
    Object result = null;
    Throwable thrown = null;
    try {
      result = direct ? invoker.invoke(count, a, b, c, d) : callWithAll(invoker, mode, (Object[]) a, entry);
    } catch (Throwable failure) {
      thrown = failure;
    }
    String deadlock = entry == null ? null : gate.comeBack(entry);
    if (deadlock != null)
      thrown = new DeadlockException(deadlock);
    if (thrown == null)
      frame.writeResult(result, mode);
    else
      frame.writeThrown(thrown);
  }

  private Object callWithAll(Invoker invoker, int mode, Object[] arguments, Gate.Entry entry) throws Throwable {
    if (invoker != null)
      return (mode & Frame.ASYNC) == 0 ? invoker.invoke(arguments) : completions.invokeAsync(invoker, arguments);
    if ((mode & Frame.YIELD) == 0)
      return Operations.run(this, arguments);
    gate.linger(entry);
    return Frame.NOTHING;
  }

  /** Runs a JavaScript callback on this thread. The first argument is the object that was called. */
  Object callBack(Peer peer, int method, Object[] arguments, boolean returnsValue) {
    boolean locked = gate.isHeld();
    if (locked ? gate.isClosed() : !gate.enter())
      return stopped(returnsValue);
    boolean outermost = depth == 0;
    try {
      frame.writeCallback(peer.id, returnsValue ? method : ~method, arguments, peer.wantsSelf);
      int outcome = enter(Addon.DISPATCH, locked);
      if (outcome != Addon.DONE)
        return failed(outcome, returnsValue);
      return frame.readResult();
    } finally {
      try {
        if (outermost)
          hosting.drainIfAsked(locked);
      } finally {
        if (!locked)
          gate.exit();
      }
      if (outermost)
        hosting.afterCallback();
    }
  }

  int enter(int action, boolean locked) {
    int outcome = Addon.enter(address, action, locked, depth++ == 0);
    depth--;
    if (outcome == Addon.ENDING)
      gate.close();
    return outcome;
  }

  private static Object failed(int outcome, boolean returnsValue) {
    if (outcome == Addon.NO_STACK)
      throw new StackOverflowError("This thread has too little stack left for JavaScript.");
    // Whoever stopped it has said why, and a caller that needs no result can go on.
    if (outcome == Addon.TERMINATED && returnsValue)
      throw new ScriptStoppedException("The JavaScript callback was stopped.");
    return stopped(returnsValue);
  }

  private static Object stopped(boolean returnsValue) {
    if (returnsValue)
      throw new ScriptStoppedException("The JavaScript that implemented this object has ended.");
    return null;
  }

  /** Has the event loop call JavaScript's wake handler. */
  void wake() {
    synchronized (life) {
      if (!destroyed)
        Addon.wake(address);
    }
  }

  /** Node is tearing the environment down. Java objects may keep this realm, so it lets go of all that it holds. */
  void destroy() {
    gate.close();
    synchronized (life) {
      destroyed = true;
    }
    completions.abandon();
    peers.clear();
    handles.clear();
    invokers.clear();
    types.clear();
    access.setLoader(ClassLoader.getSystemClassLoader());
  }
}
