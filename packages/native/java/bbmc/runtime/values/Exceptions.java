package bbmc.runtime.values;

import bbmc.runtime.JavaScriptException;
import bbmc.runtime.Realm;
import bbmc.runtime.frame.Frame;
import bbmc.runtime.objects.Peer;
import bbmc.runtime.overloads.Invoker;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;

/** Carries what is thrown across, in both directions. */
public final class Exceptions {
    private static final int MAX_SUPPRESSED = 64;

    private final Realm realm;

    public Exceptions(Realm realm) {
        this.realm = realm;
    }

    public static Throwable wrap(Peer thrown, String message, String stack) {
        return new JavaScriptException(thrown, message, stack);
    }

    /**
     * The message, if {@link #describe} would add nothing to it, which spares JavaScript that call. Otherwise null. It
     * runs while the frame is being answered, so it asks only the JDK's own exceptions, which run nobody else's code.
     */
    public static String plainMessage(Throwable thrown) {
        boolean plain = thrown instanceof Exception && thrown.getClass().getModule() == Object.class.getModule();
        return plain && thrown.getCause() == null ? Objects.requireNonNullElse(thrown.getMessage(), "") : null;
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

    /** The exceptions that were suppressed for this one, with their causes, as Java prints them. */
    public static String suppressedTrace(Throwable thrown) {
        StringBuilder text = new StringBuilder();
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        seen.add(thrown);
        for (Throwable each : thrown.getSuppressed()) print(each, "Suppressed: ", "\n    ", seen, text);
        return seen.size() > MAX_SUPPRESSED + 1
                ? text.append("\n    ... and more").toString()
                : text.toString();
    }

    private static void print(
            Throwable thrown, String caption, String indent, Set<Throwable> seen, StringBuilder text) {
        if (thrown == null || !seen.add(thrown) || seen.size() > MAX_SUPPRESSED + 1) return;
        text.append(indent).append(caption).append(textOf(thrown));
        text.append(stackTrace(thrown).replace("\n", indent));
        for (Throwable each : thrown.getSuppressed()) print(each, "Suppressed: ", indent.concat("    "), seen, text);
        print(thrown.getCause(), "Caused by: ", indent, seen, text);
    }

    private static String textOf(Throwable thrown) {
        try {
            return thrown.toString();
        } catch (RuntimeException | StackOverflowError broken) {
            return thrown.getClass().getName();
        }
    }
}
