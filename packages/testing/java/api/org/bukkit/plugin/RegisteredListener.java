package org.bukkit.plugin;

import org.bukkit.event.Cancellable;
import org.bukkit.event.Event;
import org.bukkit.event.EventException;
import org.bukkit.event.EventPriority;
import org.bukkit.event.Listener;

public class RegisteredListener {
    private final Listener listener;
    private final EventExecutor executor;
    private final EventPriority priority;
    private final Plugin plugin;
    private final boolean skipsCancelled;

    public RegisteredListener(
            Listener listener, EventExecutor executor, EventPriority priority, Plugin plugin, boolean skipsCancelled) {
        this.listener = listener;
        this.executor = executor;
        this.priority = priority;
        this.plugin = plugin;
        this.skipsCancelled = skipsCancelled;
    }

    public void callEvent(Event event) throws EventException {
        boolean skip = skipsCancelled && event instanceof Cancellable cancellable && cancellable.isCancelled();
        if (!skip) executor.execute(listener, event);
    }

    public Listener getListener() {
        return listener;
    }

    public EventExecutor getExecutor() {
        return executor;
    }

    public EventPriority getPriority() {
        return priority;
    }

    public Plugin getPlugin() {
        return plugin;
    }

    public boolean isIgnoringCancelled() {
        return skipsCancelled;
    }

    @Override
    public String toString() {
        return "RegisteredListener(" + plugin + ", " + priority + ")";
    }
}
