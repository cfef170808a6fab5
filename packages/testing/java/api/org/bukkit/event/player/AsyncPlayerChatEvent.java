package org.bukkit.event.player;

import java.util.Set;
import org.bukkit.entity.Player;

public class AsyncPlayerChatEvent extends PlayerEvent {
    private final Set<Player> recipients;
    private String text;
    private String format = "<%1$s> %2$s";

    public AsyncPlayerChatEvent(boolean asynchronous, Player player, String text, Set<Player> recipients) {
        super(player, asynchronous);
        this.text = text;
        this.recipients = recipients;
    }

    public native boolean isCancelled();

    public Set<Player> getRecipients() {
        return recipients;
    }

    public String getMessage() {
        return text;
    }

    public void setMessage(String text) {
        this.text = text;
    }

    public String getFormat() {
        return format;
    }

    public void setFormat(String format) {
        // Throws for a format that cannot take a name and a message.
        format.formatted("", "");
        this.format = format;
    }
}
