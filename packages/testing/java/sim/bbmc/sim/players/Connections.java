package bbmc.sim.players;

import bbmc.sim.ServerLoop;
import bbmc.sim.ServerThread;
import bbmc.sim.SimulatedServer;
import bbmc.sim.output.Log;
import bbmc.sim.output.Output;
import bbmc.sim.output.Text;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.format.NamedTextColor;
import org.bukkit.Bukkit;
import org.bukkit.entity.Player;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.event.player.AsyncPlayerPreLoginEvent;
import org.bukkit.event.player.PlayerJoinEvent;
import org.bukkit.event.player.PlayerKickEvent;
import org.bukkit.event.player.PlayerLoginEvent;
import org.bukkit.event.player.PlayerQuitEvent;
import org.bukkit.event.player.PlayerQuitEvent.QuitReason;
import org.bukkit.permissions.PermissionAttachmentInfo;

/** Players come and go here, with the events of a real connection. */
public final class Connections {
    /** Everybody who has joined. One who comes back finds their place and their items as they left them. */
    private final Map<UUID, SimulatedPlayer> known = new ConcurrentHashMap<>();

    private final Map<UUID, Runnable> atNextJoin = new HashMap<>();

    /** The identity that a server in offline mode gives to a name. Floodgate's have zeros for their first half. */
    public static UUID idOf(String name) {
        UUID id = UUID.nameUUIDFromBytes(("OfflinePlayer:" + name).getBytes(StandardCharsets.UTF_8));
        return name.matches("[.*].*") ? new UUID(0, id.getLeastSignificantBits() >>> 12) : id;
    }

    /** Adds a player from before a restart. */
    public void remember(SimulatedPlayer player, Runnable beforeJoining) {
        known.put(player.getUniqueId(), player);
        atNextJoin.put(player.getUniqueId(), beforeJoining);
    }

    public Collection<SimulatedPlayer> known() {
        return known.values();
    }

    /** @return whoever has joined under the whole name, in any case, or null */
    public Player known(String name) {
        return known().stream()
                .filter(player -> player.getName().equalsIgnoreCase(name))
                .findAny()
                .orElse(null);
    }

    /**
     * @param language null for the one that they had
     * @return null once the player is online, or the reason for which a plugin refused them
     */
    @SuppressWarnings({"deprecation", "removal"})
    public String join(String name, String language, ServerLoop loop) {
        UUID id = idOf(name);
        InetAddress address = InetAddress.getLoopbackAddress();
        AsyncPlayerPreLoginEvent preLogin = new AsyncPlayerPreLoginEvent(name, address, id, false);
        loop.runOffThread("User Authenticator", preLogin::callEvent);
        if (preLogin.getLoginResult() != AsyncPlayerPreLoginEvent.Result.ALLOWED)
            return Text.plain(preLogin.kickMessage());

        SimulatedPlayer player = known.containsKey(id) ? known.get(id) : server().newPlayer(name, id);
        if (atNextJoin.containsKey(id)) atNextJoin.remove(id).run();
        if (language != null) player.client().setLanguage(language);
        PlayerLoginEvent login = new PlayerLoginEvent(player, "localhost", address);
        login.callEvent();
        if (login.getResult() != PlayerLoginEvent.Result.ALLOWED) return Text.plain(login.kickMessage());

        known.put(id, player);
        server().setOnline(player, true);
        PlayerJoinEvent join = new PlayerJoinEvent(player, notice(player, "joined"));
        join.callEvent();
        announce(join.joinMessage());
        return null;
    }

    public void quit(Player player) {
        leave(player, notice(player, "left"), QuitReason.DISCONNECTED);
    }

    /** @param reason may be null */
    public void kick(Player player, Component reason, PlayerKickEvent.Cause cause) {
        ServerThread.require("player kick");
        if (!player.isOnline()) return;
        PlayerKickEvent kick =
                new PlayerKickEvent(player, reason == null ? Component.empty() : reason, notice(player, "left"), cause);
        if (!kick.callEvent()) return;
        Log.SERVER.info(player.getName() + " was kicked: " + Text.plain(kick.reason()));
        leave(player, kick.leaveMessage(), QuitReason.KICKED);
    }

    private static void leave(Player player, Component message, QuitReason reason) {
        SimulatedPlayer leaving = (SimulatedPlayer) player;
        leaving.windows().closeContainer(InventoryCloseEvent.Reason.DISCONNECT);
        PlayerQuitEvent quit = new PlayerQuitEvent(player, message, reason);
        quit.callEvent();
        // Boss bars, channels, the scoreboard and attachments last for one session.
        leaving.client().bars().clear();
        leaving.client().channels().clear();
        player.setScoreboard(Bukkit.getScoreboardManager().getMainScoreboard());
        for (PermissionAttachmentInfo info : player.getEffectivePermissions()) {
            if (info.getAttachment() != null) info.getAttachment().remove();
        }
        server().setOnline(player, false);
        announce(quit.quitMessage());
    }

    private static Component notice(Player player, String verb) {
        return Component.text(player.getName() + " " + verb + " the game", NamedTextColor.YELLOW);
    }

    static void announce(Component message) {
        String text = message == null ? "" : Text.plain(message);
        if (text.isEmpty()) return;
        Log.SERVER.info(text);
        for (Player player : Bukkit.getOnlinePlayers()) Output.delivered(player.getName(), text);
    }

    private static SimulatedServer server() {
        return (SimulatedServer) Bukkit.getServer();
    }
}
