package org.bukkit.event;

import org.bukkit.Bukkit;

public abstract class Event {
    public enum Result {
        ALLOW,
        DEFAULT,
        DENY
    }

    private final boolean asynchronous;

    public Event() {
        this(false);
    }

    public Event(boolean asynchronous) {
        this.asynchronous = asynchronous;
    }

    public native HandlerList getHandlers();

    public boolean callEvent() {
        Bukkit.getPluginManager().callEvent(this);
        return !(this instanceof Cancellable cancellable && cancellable.isCancelled());
    }

    public String getEventName() {
        return getClass().getSimpleName();
    }

    public final boolean isAsynchronous() {
        return asynchronous;
    }
}
