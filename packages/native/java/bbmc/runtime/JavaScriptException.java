package bbmc.runtime;

import bbmc.runtime.objects.Peer;
import java.util.ArrayList;
import java.util.List;

/** What JavaScript threw, on its way through Java. Its stack trace starts with the JavaScript frames. */
public final class JavaScriptException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String AT = "    at ";
    private static final int MAX_DIGITS = 9;

    /** Keeps the thrown value alive, so that it comes back as itself. */
    public final transient Peer peer;

    /** The frames cannot wait until they are read, since the JDK prints those of a cause without calling any method. */
    public JavaScriptException(Peer peer, String message, String stack) {
        super(message);
        this.peer = peer;
        List<StackTraceElement> frames = new ArrayList<>();
        for (String line : stack.split("\n")) {
            StackTraceElement frame = frameIn(line);
            if (frame != null) frames.add(frame);
        }
        for (StackTraceElement frame : getStackTrace()) {
            if (!frame.getClassName().startsWith("bbmc.runtime.")) frames.add(frame);
        }
        setStackTrace(frames.toArray(new StackTraceElement[0]));
    }

    /** Reads {@code at NAME (FILE:LINE:COLUMN)} or {@code at FILE:LINE:COLUMN}. A regular expression is far slower. */
    private static StackTraceElement frameIn(String text) {
        if (!text.startsWith(AT)) return null;
        int column = numberBefore(text, text.length() - (text.endsWith(")") ? 1 : 0));
        int line = numberBefore(text, column - 1);
        if (line < 0) return null;
        int bracket = text.indexOf(" (", AT.length());
        String function = bracket < 0 ? "<anonymous>" : text.substring(AT.length(), bracket);
        String file = text.substring(bracket < 0 ? AT.length() : bracket + 2, line - 1);
        return new StackTraceElement("JavaScript", function, file, Integer.parseInt(text, line, column - 1, 10));
    }

    /** Where the digits start that follow a colon and reach to {@code end}, or else -1. */
    private static int numberBefore(String text, int end) {
        int start = end;
        while (start > 0 && text.charAt(start - 1) >= '0' && text.charAt(start - 1) <= '9') start--;
        return start > 0 && start < end && end - start <= MAX_DIGITS && text.charAt(start - 1) == ':' ? start : -1;
    }
}
