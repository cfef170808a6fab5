package io.papermc.paper.chat;

import java.util.concurrent.atomic.AtomicReference;
import net.kyori.adventure.audience.Audience;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.Player;

public interface ChatRenderer {
    Component render(Player source, Component name, Component message, Audience viewer);

    /** It renders once, and gives that result to every later viewer, even of another message. */
    static ChatRenderer viewerUnaware(ViewerUnaware renderer) {
        AtomicReference<Component> first = new AtomicReference<>();
        return (source, name, message, viewer) ->
                first.updateAndGet(known -> known == null ? renderer.render(source, name, message) : known);
    }

    interface ViewerUnaware {
        Component render(Player source, Component name, Component message);
    }
}
