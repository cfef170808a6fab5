package org.bukkit.event.player;

import bbmc.sim.output.Text;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.Player;

public class PlayerKickEvent extends PlayerEvent {
    public enum Cause {
        PLUGIN
    }

    private final Cause cause;
    private Component reason;
    private Component farewell;

    public PlayerKickEvent(Player player, Component reason, Component farewell, Cause cause) {
        super(player);
        this.reason = reason;
        this.farewell = farewell;
        this.cause = cause;
    }

    public Cause getCause() {
        return cause;
    }

    public Component reason() {
        return reason;
    }

    public void reason(Component reason) {
        this.reason = reason;
    }

    public String getReason() {
        return Text.legacy(reason);
    }

    public Component leaveMessage() {
        return farewell;
    }

    public void leaveMessage(Component farewell) {
        this.farewell = farewell;
    }
}
