package bbmc.sim.players;

import bbmc.sim.output.Log;
import bbmc.sim.output.Output;
import bbmc.sim.output.Text;
import io.papermc.paper.chat.ChatRenderer;
import io.papermc.paper.event.player.AsyncChatEvent;
import java.util.LinkedHashSet;
import java.util.Set;
import net.kyori.adventure.audience.Audience;
import net.kyori.adventure.chat.SignedMessage;
import net.kyori.adventure.text.Component;
import org.bukkit.Bukkit;
import org.bukkit.entity.Player;
import org.bukkit.event.player.AsyncPlayerChatEvent;

/** A line of chat on its way: Bukkit's event, then Paper's with the outcome of the first, then each viewer. */
public final class Chat {
    private Chat() {}

    /**
     * Call it off the server thread.
     *
     * @return the line as the console shows it, or null if a plugin cancelled it
     */
    @SuppressWarnings("deprecation")
    public static String say(Player player, String text, Set<Player> online) {
        AsyncPlayerChatEvent legacy = new AsyncPlayerChatEvent(true, player, text, online);
        legacy.callEvent();

        Set<Audience> viewers = new LinkedHashSet<>(legacy.getRecipients());
        viewers.add(Bukkit.getConsoleSender());
        ChatRenderer renderer = (source, name, message, viewer) ->
                Text.component(String.format(legacy.getFormat(), Text.legacy(name), Text.legacy(message)));
        Component original = Component.text(text);
        AsyncChatEvent event = new AsyncChatEvent(
                true,
                player,
                viewers,
                renderer,
                Text.component(legacy.getMessage()),
                original,
                SignedMessage.system(text, original));
        event.setCancelled(legacy.isCancelled());
        if (!event.callEvent()) return null;

        String logged = render(event, Bukkit.getConsoleSender());
        if (event.viewers().contains(Bukkit.getConsoleSender())) Log.SERVER.info(logged);
        boolean toAll = event.viewers().size() > Bukkit.getOnlinePlayers().size();
        for (Audience viewer : event.viewers()) {
            if (!(viewer instanceof Player reader)) continue;
            String line = render(event, reader);
            if (toAll && line.equals(logged)) {
                Output.delivered(reader.getName(), line);
            } else {
                Output.message(reader.getName(), line);
            }
        }
        return logged;
    }

    private static String render(AsyncChatEvent event, Audience viewer) {
        Player source = event.getPlayer();
        return Text.plain(event.renderer().render(source, source.displayName(), event.message(), viewer));
    }
}
