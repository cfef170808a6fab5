package org.bukkit.event.player;

import org.bukkit.entity.Player;
import org.bukkit.event.Event;

public abstract class PlayerEvent extends Event {
    protected Player player;

    protected PlayerEvent(Player player) {
        this(player, false);
    }

    protected PlayerEvent(Player player, boolean asynchronous) {
        super(asynchronous);
        this.player = player;
    }

    public final Player getPlayer() {
        return player;
    }
}
