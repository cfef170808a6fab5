package org.bukkit.event.player;

import io.papermc.paper.event.player.AbstractRespawnEvent;
import org.bukkit.Location;
import org.bukkit.entity.Player;

public class PlayerRespawnEvent extends AbstractRespawnEvent {
    public enum RespawnReason {
        DEATH
    }

    public PlayerRespawnEvent(
            Player player, Location place, boolean bed, boolean anchor, boolean missing, RespawnReason reason) {
        super(player, place, bed, anchor, missing, reason);
    }

    public void setRespawnLocation(Location place) {
        respawnLocation = place.clone();
    }
}
