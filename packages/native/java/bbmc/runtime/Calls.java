package bbmc.runtime;

/** JavaScript's calls into Java. */
final class Calls {
  private final Realm realm;
  private final Frame frame;
  private final Gate gate;

  Calls(Realm realm) {
    this.realm = realm;
    frame = realm.frame;
    gate = realm.gate;
  }

  /** Runs the call that is in the frame, and puts the result there. Gives what the addon must know of the return. */
  int run() {
    int target = frame.header(Frame.TARGET), mode = frame.header(Frame.MODE), count = frame.header(Frame.COUNT);
    Invoker invoker = target < 0 ? null : realm.invokers.get(target);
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
    Stay stay = (mode & Frame.RELEASING) == 0 ? null : leave(invoker);
    Object result = null;
    Throwable thrown = null;
    try {
      result = direct ? invoker.invoke(count, a, b, c, d) : callWithAll(invoker, mode, (Object[]) a, stay);
    } catch (Throwable failure) {
      thrown = failure;
    }
    int how = stay != null ? comeBack(stay, invoker, b, result) : gate.isHeld() ? Addon.PLAIN : stepIn();
    if (how != Addon.REALM_ENDED)
      answer(result, thrown, mode);
    return how;
  }

  private Stay leave(Invoker invoker) {
    Stay stay = gate.turn();
    if (invoker == null || invoker.polling == null)
      stay.repeats = 0;
    if (stay.isVisitor())
      realm.hosting.beforeVisitorsCall();
    gate.leave(stay);
    boolean sleeps = invoker != null && invoker.sleeps;
    if (sleeps)
      stay.rested = true;
    if (gate.hasWaiters() && (sleeps || stay.overdue || Polling.isPolling(stay)))
      gate.giveWay(stay);
    return stay;
  }

  private int comeBack(Stay stay, Invoker invoker, Object argument, Object result) {
    if (!gate.comeBack(stay))
      return Addon.REALM_ENDED;
    if (invoker != null && invoker.polling != null)
      invoker.polling.note(stay, argument, result);
    if (!stay.rested || !stay.isVisitor())
      return Addon.PLAIN;
    stay.rested = false;
    return Addon.RESTED;
  }

  /** The call began with V8's lock kept, and a callback inside it has given that up: see {@link Callbacks}. */
  private int stepIn() {
    gate.comeBack(gate.own());
    return Addon.STEPPED_OUT;
  }

  private void answer(Object result, Throwable thrown, int mode) {
    try {
      if (thrown == null)
        frame.writeResult(result, mode);
      else
        frame.writeThrown(thrown);
    } catch (VirtualMachineError noRoom) {
      frame.writeFailure();
    }
  }

  private Object callWithAll(Invoker invoker, int mode, Object[] arguments, Stay stay) throws Throwable {
    if (invoker != null)
      return (mode & Frame.ASYNC) == 0 ? invoker.invoke(arguments) : realm.completions.invokeAsync(invoker, arguments);
    if ((mode & Frame.YIELD) == 0)
      return Operations.run(realm, arguments);
    gate.linger(stay);
    return Frame.NOTHING;
  }
}
