package bbmc.runtime.values;

import bbmc.runtime.JavaScriptException;
import bbmc.runtime.Realm;
import bbmc.runtime.frame.Frame;
import bbmc.runtime.objects.Peer;
import bbmc.runtime.overloads.Invoker;

/** Carries what is thrown across, in both directions. */
public final class Exceptions {
    private final Realm realm;

    public Exceptions(Realm realm) {
        this.realm = realm;
    }

    public static Throwable wrap(Peer thrown, String message, String stack) {
        return new JavaScriptException(thrown, message, stack);
    }

    /** The peer if this realm's JavaScript threw it, the message and the cause. */
    public Frame.Several describe(Throwable thrown) {
        if (thrown instanceof JavaScriptException script && script.peer != null && script.peer.realm == realm)
            return new Frame.Several(new Object[] {script.peer.id, null, null}, 0);
        try {
            return new Frame.Several(new Object[] {null, thrown.getMessage(), thrown.getCause()}, 0);
        } catch (RuntimeException | StackOverflowError broken) {
            return new Frame.Several(new Object[3], 0);
        }
    }

    /** The frames above the call from JavaScript. */
    public static String stackTrace(Throwable thrown) {
        StringBuilder text = new StringBuilder();
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getClassName().equals(Invoker.class.getName())) break;
            if (!frame.getClassName().startsWith("bbmc.runtime."))
                text.append("\n    at ").append(frame);
        }
        return text.toString();
    }
}
