package org.bukkit.event.player;

import bbmc.sim.output.Text;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.Player;

public class PlayerQuitEvent extends PlayerEvent {
    public enum QuitReason {
        DISCONNECTED,
        KICKED
    }

    private final QuitReason reason;
    private Component farewell;

    public PlayerQuitEvent(Player player, Component farewell, QuitReason reason) {
        super(player);
        this.farewell = farewell;
        this.reason = reason;
    }

    public QuitReason getReason() {
        return reason;
    }

    public Component quitMessage() {
        return farewell;
    }

    public void quitMessage(Component farewell) {
        this.farewell = farewell;
    }

    public String getQuitMessage() {
        return Text.legacy(farewell);
    }

    public void setQuitMessage(String text) {
        farewell = Text.component(text);
    }
}
