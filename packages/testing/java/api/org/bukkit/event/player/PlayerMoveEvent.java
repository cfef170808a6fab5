package org.bukkit.event.player;

import org.bukkit.Location;
import org.bukkit.entity.Player;

public class PlayerMoveEvent extends PlayerEvent {
    private final Location from;
    private Location to;

    public PlayerMoveEvent(Player player, Location from, Location to) {
        super(player);
        this.from = from;
        this.to = to;
    }

    public Location getFrom() {
        return from;
    }

    public Location getTo() {
        return to;
    }

    public void setTo(Location to) {
        this.to = to;
    }

    public boolean hasChangedPosition() {
        return !from.equals(
                new Location(to.getWorld(), to.getX(), to.getY(), to.getZ(), from.getYaw(), from.getPitch()));
    }

    public boolean hasChangedBlock() {
        return !from.getBlock().equals(to.getBlock());
    }
}
