package bbmc.sim.plugins;

import bbmc.sim.output.Log;
import java.util.logging.Level;
import org.bukkit.Bukkit;
import org.bukkit.event.Event;
import org.bukkit.event.EventException;
import org.bukkit.plugin.IllegalPluginAccessException;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.RegisteredListener;

/** Calls plugins' handlers and tasks, so that an error in one is logged and reaches no other. */
public final class PluginCalls {
    private PluginCalls() {}

    public static void fire(Event event) {
        if (event.isAsynchronous() == Bukkit.isPrimaryThread() && !Bukkit.isStopping()) {
            String how = event.isAsynchronous() ? "asynchronously" : "synchronously";
            throw new IllegalStateException(event.getEventName() + " may only be triggered " + how + ".");
        }
        for (RegisteredListener listener : event.getHandlers().getRegisteredListeners()) {
            if (!listener.getPlugin().isEnabled()) continue;
            try {
                listener.callEvent(event);
            } catch (Throwable error) {
                String to = listener.getPlugin().getPluginMeta().getDisplayName();
                Throwable cause =
                        error instanceof EventException && error.getCause() != null ? error.getCause() : error;
                Log.SERVER.log(Level.SEVERE, "Could not pass event " + event.getEventName() + " to " + to, cause);
            }
        }
    }

    public static void runTask(Plugin plugin, Runnable task) {
        try {
            task.run();
        } catch (Throwable error) {
            plugin.getLogger().log(Level.SEVERE, "A scheduled task failed", error);
        }
    }

    /** @param what such as "a task" */
    public static void requireEnabled(Plugin plugin, String what) {
        if (!plugin.isEnabled()) {
            throw new IllegalPluginAccessException(
                    plugin.getName() + " attempted to register " + what + " while disabled");
        }
    }
}
