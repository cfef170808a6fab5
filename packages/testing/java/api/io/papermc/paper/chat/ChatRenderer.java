package io.papermc.paper.chat;

import net.kyori.adventure.audience.Audience;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.Player;

public interface ChatRenderer {
    Component render(Player source, Component name, Component message, Audience viewer);

    static ChatRenderer viewerUnaware(ViewerUnaware renderer) {
        return (source, name, message, viewer) -> renderer.render(source, name, message);
    }

    interface ViewerUnaware {
        Component render(Player source, Component name, Component message);
    }
}
