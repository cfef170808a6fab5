package org.bukkit.event.player;

import bbmc.sim.output.Text;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.Player;

public class PlayerJoinEvent extends PlayerEvent {
    private Component announcement;

    public PlayerJoinEvent(Player player, Component announcement) {
        super(player);
        this.announcement = announcement;
    }

    public Component joinMessage() {
        return announcement;
    }

    public void joinMessage(Component announcement) {
        this.announcement = announcement;
    }

    public String getJoinMessage() {
        return Text.legacy(announcement);
    }

    public void setJoinMessage(String text) {
        announcement = Text.component(text);
    }
}
