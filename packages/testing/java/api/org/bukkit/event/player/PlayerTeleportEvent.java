package org.bukkit.event.player;

import org.bukkit.Location;
import org.bukkit.entity.Player;

public class PlayerTeleportEvent extends PlayerMoveEvent {
    public enum TeleportCause {
        PLUGIN
    }

    private final TeleportCause cause;

    public PlayerTeleportEvent(Player player, Location from, Location to, TeleportCause cause) {
        super(player, from, to);
        this.cause = cause;
    }

    public TeleportCause getCause() {
        return cause;
    }
}
