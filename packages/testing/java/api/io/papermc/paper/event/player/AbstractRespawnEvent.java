package io.papermc.paper.event.player;

import org.bukkit.Location;
import org.bukkit.entity.Player;
import org.bukkit.event.player.PlayerEvent;
import org.bukkit.event.player.PlayerRespawnEvent;

public abstract class AbstractRespawnEvent extends PlayerEvent {
    protected Location respawnLocation;
    private final boolean bed;
    private final boolean anchor;
    private final boolean missing;
    private final PlayerRespawnEvent.RespawnReason reason;

    protected AbstractRespawnEvent(
            Player respawnPlayer,
            Location respawnLocation,
            boolean isBedSpawn,
            boolean isAnchorSpawn,
            boolean missingRespawnBlock,
            PlayerRespawnEvent.RespawnReason respawnReason) {
        super(respawnPlayer);
        this.respawnLocation = respawnLocation;
        bed = isBedSpawn;
        anchor = isAnchorSpawn;
        missing = missingRespawnBlock;
        reason = respawnReason;
    }

    public Location getRespawnLocation() {
        return respawnLocation.clone();
    }

    public boolean isBedSpawn() {
        return bed;
    }

    public boolean isAnchorSpawn() {
        return anchor;
    }

    public boolean isMissingRespawnBlock() {
        return missing;
    }

    public PlayerRespawnEvent.RespawnReason getRespawnReason() {
        return reason;
    }
}
