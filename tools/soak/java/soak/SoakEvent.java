package soak;

import org.bukkit.event.Event;
import org.bukkit.event.HandlerList;

/** Each plugin's handler signs it once. */
public final class SoakEvent extends Event {
    private static final HandlerList HANDLERS = new HandlerList();

    final int[] signatures;

    SoakEvent(boolean async, int plugins) {
        super(async);
        signatures = new int[plugins];
    }

    public static HandlerList getHandlerList() {
        return HANDLERS;
    }

    @Override
    public HandlerList getHandlers() {
        return HANDLERS;
    }

    public void sign(int plugin) {
        signatures[plugin]++;
    }
}
