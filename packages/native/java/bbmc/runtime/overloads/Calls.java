package bbmc.runtime.overloads;

import bbmc.runtime.Realm;
import bbmc.runtime.callbacks.Callbacks;
import bbmc.runtime.frame.Frame;
import bbmc.runtime.protocol.Header;
import bbmc.runtime.protocol.Mode;
import bbmc.runtime.protocol.Operations;
import bbmc.runtime.protocol.Return;
import bbmc.runtime.threads.Gate;
import bbmc.runtime.threads.Polling;
import bbmc.runtime.threads.Stay;
import bbmc.runtime.values.Exceptions;

/** JavaScript's calls into Java. */
public final class Calls {
    private final Realm realm;
    private final Frame frame;
    private final Gate gate;

    public Calls(Realm realm) {
        this.realm = realm;
        frame = realm.frame;
        gate = realm.gate;
    }

    /** Runs the call that is in the frame, and puts the result there. Gives what the addon must know of the return. */
    public int run() {
        int target = frame.header(Header.TARGET), mode = frame.header(Header.MODE), count = frame.header(Header.COUNT);
        Invoker invoker = target < 0 ? null : realm.invokers.get(target);
        // Most calls have few arguments, and need no array for them.
        boolean direct = invoker != null && count <= Invoker.DIRECT && (mode & Mode.ASYNC) == 0;
        frame.rewind();
        Object a = !direct ? frame.readAll(count) : count > 0 ? frame.read() : null;
        Object b = null, c = null, d = null;
        if (direct && count > 1) {
            b = frame.read();
            c = count > 2 ? frame.read() : null;
            d = count > 3 ? frame.read() : null;
        }
        Stay stay = (mode & Mode.RELEASING) == 0 ? null : leave(invoker);
        Object result = null;
        Throwable thrown = null;
        try {
            result = direct ? invoker.invoke(count, a, b, c, d) : callWithAll(target, invoker, mode, (Object[]) a);
        } catch (Throwable failure) {
            thrown = failure;
        }
        int how = stay != null ? comeBack(stay, invoker, b, result) : gate.isHeld() ? Return.PLAIN : stepIn();
        if (how != Return.REALM_ENDED) answer(result, thrown, mode);
        return how;
    }

    private Stay leave(Invoker invoker) {
        Stay stay = gate.turn();
        if (invoker == null || invoker.polling == null) stay.repeats = 0;
        if (stay.isVisitor()) realm.hosting.beforeVisitorsCall();
        stay.inFirstCall = invoker != null && !invoker.isLinked();
        gate.leave(stay);
        boolean sleeps = invoker != null && invoker.sleeps;
        if (sleeps) stay.rested = true;
        if (gate.hasWaiters() && (sleeps || stay.overdue || Polling.isPolling(stay))) gate.giveWay(stay);
        return stay;
    }

    private int comeBack(Stay stay, Invoker invoker, Object argument, Object result) {
        if (!gate.comeBack(stay)) return Return.REALM_ENDED;
        if (invoker != null && invoker.polling != null) invoker.polling.note(stay, argument, result);
        if (!stay.rested || !stay.isVisitor()) return Return.PLAIN;
        stay.rested = false;
        return Return.RESTED;
    }

    /** The call began with V8's lock kept, and a callback inside it has given that up: see {@link Callbacks}. */
    private int stepIn() {
        gate.comeBack(gate.own());
        return Return.STEPPED_OUT;
    }

    private void answer(Object result, Throwable thrown, int mode) {
        try {
            if (thrown == null) frame.writeResult(result, mode);
            else frame.writeThrown(thrown, Exceptions.plainMessage(thrown));
        } catch (VirtualMachineError noRoom) {
            frame.writeFailure();
        }
    }

    private Object callWithAll(int target, Invoker invoker, int mode, Object[] arguments) throws Throwable {
        if (invoker == null) return Operations.run(realm, ~target, arguments);
        return (mode & Mode.ASYNC) == 0 ? invoker.invoke(arguments) : realm.completions.invokeAsync(invoker, arguments);
    }
}
