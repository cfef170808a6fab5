package bbmc.mockbukkit;

import bbmc.sim.output.Output;
import bbmc.sim.output.Text;
import bbmc.sim.players.Client;
import bbmc.sim.players.Connections;
import bbmc.sim.players.SimulatedPlayer;
import io.papermc.paper.entity.TeleportFlag;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import net.kyori.adventure.audience.MessageType;
import net.kyori.adventure.identity.Identity;
import net.kyori.adventure.text.Component;
import org.bukkit.Location;
import org.bukkit.event.player.PlayerKickEvent;
import org.bukkit.event.player.PlayerTeleportEvent;
import org.mockbukkit.mockbukkit.ServerMock;
import org.mockbukkit.mockbukkit.entity.PlayerMock;

/** A player whose messages go to the console, and who leaves as a real one does. */
@SuppressWarnings({"unchecked", "deprecation", "removal"}) // PlayerMock's raw types, and the one way in for components.
public final class MockPlayer extends PlayerMock implements SimulatedPlayer {
    private final Client client = new Client();
    private final Connections connections;

    MockPlayer(ServerMock server, String name, UUID id, Connections connections) {
        super(server, name, id);
        this.connections = connections;
        setAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        setLocation(getLocation().add(0.5, 0, 0.5));
    }

    @Override
    public void sendRawMessage(UUID sender, String message) {
        if (message == null) throw new IllegalArgumentException("message cannot be null");
        Output.message(getName(), message);
    }

    @Override
    public void sendMessage(Identity source, Component message, MessageType type) {
        Output.message(getName(), Text.plain(message));
    }

    @Override
    public CompletableFuture<Boolean> teleportAsync(
            Location target, PlayerTeleportEvent.TeleportCause cause, TeleportFlag... flags) {
        return CompletableFuture.completedFuture(teleport(target, cause));
    }

    @Override
    public void kick(Component reason, PlayerKickEvent.Cause cause) {
        connections.kick(this, reason, cause);
    }

    @Override
    public Client client() {
        return client;
    }

    @Override
    public Locale locale() {
        return client.locale();
    }

    @Override
    public String getLocale() {
        return client.language();
    }
}
