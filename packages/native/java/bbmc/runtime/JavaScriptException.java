package bbmc.runtime;

import bbmc.runtime.objects.Peer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What JavaScript threw, on its way through Java. Its stack trace starts with the JavaScript frames. */
public final class JavaScriptException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Pattern FRAME =
            Pattern.compile("^ +at (?:(.+?) \\()?(.+):(\\d{1,9}):\\d+\\)?$", Pattern.MULTILINE);

    /** Keeps the thrown value alive, so that it comes back as itself. */
    public final transient Peer peer;

    public JavaScriptException(Peer peer, String message, String stack) {
        super(message);
        this.peer = peer;
        List<StackTraceElement> frames = new ArrayList<>();
        for (Matcher frame = FRAME.matcher(stack); frame.find(); ) {
            String function = frame.group(1) == null ? "<anonymous>" : frame.group(1);
            frames.add(new StackTraceElement("JavaScript", function, frame.group(2), Integer.parseInt(frame.group(3))));
        }
        for (StackTraceElement frame : getStackTrace()) {
            if (!frame.getClassName().startsWith("bbmc.runtime.")) frames.add(frame);
        }
        setStackTrace(frames.toArray(new StackTraceElement[0]));
    }
}
