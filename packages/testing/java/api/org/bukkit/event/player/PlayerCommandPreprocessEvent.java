package org.bukkit.event.player;

import org.bukkit.entity.Player;

public class PlayerCommandPreprocessEvent extends PlayerEvent {
    private String line;

    public PlayerCommandPreprocessEvent(Player player, String line) {
        super(player);
        this.line = line;
    }

    public String getMessage() {
        return line;
    }

    public void setMessage(String line) {
        if (line == null || line.isEmpty()) throw new IllegalArgumentException("The command cannot be null or empty");
        this.line = line;
    }
}
