package org.bukkit.event.player;

public class PlayerQuitEvent extends org.bukkit.event.Event {
    public native org.bukkit.entity.Player getPlayer();
}
