package io.papermc.paper.event.player;

import io.papermc.paper.chat.ChatRenderer;
import java.util.Set;
import net.kyori.adventure.audience.Audience;
import net.kyori.adventure.chat.SignedMessage;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.Player;

public final class AsyncChatEvent extends AbstractChatEvent {
    public AsyncChatEvent(
            boolean asynchronous,
            Player player,
            Set<Audience> viewers,
            ChatRenderer renderer,
            Component message,
            Component typed,
            SignedMessage signed) {
        super(asynchronous, player, viewers, renderer, message, typed, signed);
    }
}
