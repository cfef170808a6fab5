package io.papermc.paper.event.player;

import io.papermc.paper.chat.ChatRenderer;
import java.util.Objects;
import java.util.Set;
import net.kyori.adventure.audience.Audience;
import net.kyori.adventure.chat.SignedMessage;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.Player;
import org.bukkit.event.player.PlayerEvent;

public abstract class AbstractChatEvent extends PlayerEvent {
    private final Set<Audience> viewers;
    private final Component typed;
    private final SignedMessage signed;
    private ChatRenderer renderer;
    private Component current;

    AbstractChatEvent(
            boolean asynchronous,
            Player player,
            Set<Audience> viewers,
            ChatRenderer renderer,
            Component message,
            Component originalMessage,
            SignedMessage signed) {
        super(player, asynchronous);
        this.viewers = viewers;
        this.renderer = renderer;
        current = message;
        typed = originalMessage;
        this.signed = signed;
    }

    public native void setCancelled(boolean cancelled);

    public Set<Audience> viewers() {
        return viewers;
    }

    public Component originalMessage() {
        return typed;
    }

    public SignedMessage signedMessage() {
        return signed;
    }

    public Component message() {
        return current;
    }

    public void message(Component message) {
        current = Objects.requireNonNull(message, "message");
    }

    public ChatRenderer renderer() {
        return renderer;
    }

    public void renderer(ChatRenderer renderer) {
        this.renderer = Objects.requireNonNull(renderer, "renderer");
    }
}
