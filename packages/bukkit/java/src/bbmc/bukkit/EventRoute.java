package bbmc.bukkit;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bukkit.event.Event;
import org.bukkit.event.Listener;
import org.bukkit.plugin.EventExecutor;

/**
 * Carries the events of one class to one handler. Others on the same handler list never reach JavaScript. Each plugin
 * loads its own copy of this class, so the static state is one plugin's.
 */
public final class EventRoute implements Listener, EventExecutor {
    /** The side that TypeScript implements. */
    public interface Handler {
        void handle(Object event);
    }

    private static final Queue<Event> RUNNING = new ConcurrentLinkedQueue<>();
    /** Off until a handler of a cancellable event turns out to be async, so that other plugins pay nothing. */
    private static volatile boolean tracking;

    private final Class<?> type;
    /** Null if the handler wants every event. */
    private final Predicate<Object> when;

    private volatile Handler handler;

    public EventRoute(Class<?> type, Predicate<Object> when, Handler handler) {
        this.type = type;
        this.when = when;
        this.handler = handler;
    }

    /** For a handler that is given values with its event, by Java code that reads them first. */
    public static Handler through(Consumer<Object> delivery) {
        return delivery::accept;
    }

    @Override
    public void execute(Listener listener, Event event) {
        Handler target = handler;
        if (target == null || !type.isInstance(event) || when != null && !when.test(event)) return;
        if (tracking) RUNNING.add(event);
        try {
            target.handle(event);
        } finally {
            if (tracking) RUNNING.remove(event);
        }
    }

    /** Called from inside a handler of the event, to have {@link #isRunning} answer for it. */
    public static void track(Event event) {
        tracking = true;
        if (!RUNNING.contains(event)) RUNNING.add(event);
    }

    /** Ends {@link #track} for a handler that the server called directly, and not through a route. */
    public static void untrack(Event event) {
        RUNNING.remove(event);
    }

    /** Whether the server is waiting for one of this plugin's handlers to finish with the event. */
    public static boolean isRunning(Event event) {
        return RUNNING.contains(event);
    }

    /** An event that is being fired has its own copy of the handler list, so unregistering alone is not enough. */
    public void close() {
        handler = null;
    }
}
