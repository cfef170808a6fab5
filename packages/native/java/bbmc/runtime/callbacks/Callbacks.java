package bbmc.runtime.callbacks;

import bbmc.runtime.Addon;
import bbmc.runtime.Realm;
import bbmc.runtime.ScriptStoppedException;
import bbmc.runtime.frame.Frame;
import bbmc.runtime.hosting.Hosting;
import bbmc.runtime.objects.Peer;
import bbmc.runtime.protocol.Action;
import bbmc.runtime.protocol.Header;
import bbmc.runtime.protocol.Mode;
import bbmc.runtime.protocol.Outcome;
import bbmc.runtime.threads.Carriers;
import bbmc.runtime.threads.Gate;
import bbmc.runtime.threads.Stay;

/** Java's calls into JavaScript, each on the thread that makes it. */
public final class Callbacks {
    private final Realm realm;
    private final Frame frame;
    private final Gate gate;
    private final Hosting hosting;

    public Callbacks(Realm realm) {
        this.realm = realm;
        frame = realm.frame;
        gate = realm.gate;
        hosting = realm.hosting;
    }

    /** The first argument is the object that was called. */
    public Object run(Peer peer, int method, Object[] arguments, boolean returnsValue) {
        boolean locked = gate.isHeld();
        Stay stay = !locked ? gate.enter(hosting.isHomeThread()) : gate.isClosed() ? null : gate.turn();
        if (stay == null) return stopped(returnsValue);
        boolean outermost = stay.depth == 0;
        // The mode of the call that this thread is in, if it is in one.
        int outerMode = frame.header(Header.MODE), outcome = Outcome.DONE;
        Carriers.Loan carrier = null;
        try {
            if (outermost && stay.isVisitor()) {
                carrier = Carriers.borrow();
                realm.deadlocks.watch();
            }
            frame.writeCallback(peer.id, returnsValue ? method : ~method, arguments, peer.wantsSelf);
            outcome = enter(stay, Action.DISPATCH, locked);
            return outcome == Outcome.DONE ? frame.readResult() : failed(outcome, returnsValue);
        } finally {
            if (outcome != Outcome.ABANDONED) {
                if (outermost) finish(stay, locked);
                else resumeCall(stay, locked, outerMode);
            }
            if (carrier != null) carrier.end();
        }
    }

    /** Enters V8. The thread has the turn, and {@code locked} says whether it has V8's lock too. */
    public int enter(Stay stay, int action, boolean locked) {
        int depth = stay.depth++, outcome;
        try {
            outcome = stay.isVisitor()
                    ? Addon.enterAsVisitor(realm.address, locked)
                    : Addon.enter(realm.address, action, locked, depth == 0);
        } finally {
            stay.depth = depth;
        }
        if (outcome == Outcome.ENDING) gate.close();
        return outcome;
    }

    private void finish(Stay stay, boolean locked) {
        try {
            hosting.drainIfAsked(stay, locked);
        } finally {
            if (!locked) gate.exit();
        }
        hosting.afterCallback(stay);
    }

    private void resumeCall(Stay stay, boolean locked, int outerMode) {
        if (locked) {
            frame.setHeader(Header.MODE, outerMode);
            // The call kept V8's lock because Java held no callback for other threads. It may have got one just now.
            if ((outerMode & Mode.RELEASABLE) == 0 || stay.isVisitor() || !hosting.isShared()) return;
            Addon.stepOut(realm.address);
        }
        gate.leave(stay);
    }

    private static Object failed(int outcome, boolean returnsValue) {
        if (outcome == Outcome.NO_STACK)
            throw new StackOverflowError("This thread has too little stack left for JavaScript.");
        // Whoever stopped it has said why, and a caller that needs no result can go on.
        if (outcome == Outcome.TERMINATED && returnsValue)
            throw new ScriptStoppedException("The JavaScript callback was stopped.");
        return stopped(returnsValue);
    }

    private static Object stopped(boolean returnsValue) {
        if (returnsValue) throw new ScriptStoppedException("The JavaScript that implemented this object has ended.");
        return null;
    }
}
