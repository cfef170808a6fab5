package bbmc.sandbox;

import bbmc.sim.ServerThread;
import bbmc.sim.output.Output;
import bbmc.sim.output.Text;
import bbmc.sim.players.Connections;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import net.kyori.adventure.identity.Identity;
import net.kyori.adventure.text.Component;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.entity.Entity;
import org.bukkit.entity.EntityType;
import org.bukkit.entity.Player;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.player.PlayerKickEvent;
import org.bukkit.event.player.PlayerTeleportEvent;
import org.bukkit.plugin.Plugin;

public abstract class SandboxPlayer extends SandboxHuman {
    /** The plugins that hide each player from this one. */
    private final Map<UUID, Set<Plugin>> hidden = new ConcurrentHashMap<>();

    private final String name;
    private final UUID id;
    private final Connections connections;
    private final Set<String> tags = ConcurrentHashMap.newKeySet();
    private volatile Location location;
    private volatile Component displayName;
    private volatile boolean op;
    private volatile boolean playedBefore;

    static native SandboxPlayer create(String name, UUID id, Location location, Connections connections);

    SandboxPlayer(String name, UUID id, Location location, Connections connections) {
        super(name);
        this.name = name;
        this.id = id;
        this.location = location;
        this.connections = connections;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public UUID getUniqueId() {
        return id;
    }

    @Override
    public Identity identity() {
        return Identity.identity(id);
    }

    @Override
    public EntityType getType() {
        return EntityType.PLAYER;
    }

    @Override
    public Component displayName() {
        return displayName == null ? name() : displayName;
    }

    @Override
    public void displayName(Component displayName) {
        this.displayName = displayName;
    }

    @Override
    public String getDisplayName() {
        return Text.legacy(displayName());
    }

    @Override
    public void setDisplayName(String displayName) {
        displayName(Text.component(displayName));
    }

    @Override
    public boolean isOnline() {
        return getPlayer() != null;
    }

    @Override
    public Player getPlayer() {
        return Bukkit.getPlayer(id);
    }

    @Override
    public boolean isOp() {
        return op;
    }

    @Override
    public void setOp(boolean op) {
        this.op = op;
    }

    @Override
    public void sendMessage(String message) {
        if (message == null) throw new IllegalArgumentException("message cannot be null");
        Output.message(name, message);
    }

    @Override
    public boolean performCommand(String line) {
        return Bukkit.dispatchCommand(this, line);
    }

    @Override
    public void updateCommands() {
        // There is no client to send them to.
    }

    @Override
    public World getWorld() {
        return location.getWorld();
    }

    @Override
    public Location getLocation() {
        return location.clone();
    }

    @Override
    public boolean teleport(Entity target) {
        return teleport(target.getLocation());
    }

    @Override
    public boolean teleport(Location target) {
        return teleport(target, PlayerTeleportEvent.TeleportCause.PLUGIN);
    }

    @Override
    public boolean teleport(Location target, PlayerTeleportEvent.TeleportCause cause) {
        if (target.getWorld() == null) throw new IllegalArgumentException("The location has no world");
        if (isDead()) return false;
        PlayerTeleportEvent event = new PlayerTeleportEvent(this, getLocation(), target.clone(), cause);
        boolean allowed = event.callEvent();
        if (allowed) location = event.getTo().clone();
        return allowed;
    }

    @Override
    public CompletableFuture<Boolean> teleportAsync(Location target) {
        return teleportAsync(target, PlayerTeleportEvent.TeleportCause.PLUGIN);
    }

    @Override
    public CompletableFuture<Boolean> teleportAsync(Location target, PlayerTeleportEvent.TeleportCause cause) {
        Location copy = target.clone();
        return ServerThread.supply(() -> teleport(copy, cause));
    }

    @Override
    public boolean breakBlock(Block block) {
        boolean allowed = new BlockBreakEvent(block, this).callEvent();
        if (allowed) block.setType(Material.AIR);
        return allowed;
    }

    @Override
    public void kickPlayer(String reason) {
        kick(Text.component(reason));
    }

    @Override
    public void kick(Component reason) {
        kick(reason, PlayerKickEvent.Cause.PLUGIN);
    }

    @Override
    public void kick(Component reason, PlayerKickEvent.Cause cause) {
        connections.kick(this, reason, cause);
    }

    void setPlayedBefore() {
        playedBefore = true;
    }

    @Override
    public boolean hasPlayedBefore() {
        return playedBefore;
    }

    @Override
    public void hidePlayer(Plugin plugin, Player other) {
        hiders(other).add(plugin);
    }

    @Override
    public void showPlayer(Plugin plugin, Player other) {
        hiders(other).remove(plugin);
    }

    @Override
    public boolean canSee(Player other) {
        return canSee((Entity) other);
    }

    @Override
    public boolean canSee(Entity other) {
        return hiders(other).isEmpty();
    }

    private Set<Plugin> hiders(Entity other) {
        return hidden.computeIfAbsent(other.getUniqueId(), key -> ConcurrentHashMap.newKeySet());
    }

    @Override
    public void setLocation(Location location) {
        this.location = location.clone();
    }

    @Override
    public Set<String> getScoreboardTags() {
        return tags;
    }

    @Override
    public boolean addScoreboardTag(String tag) {
        return tags.add(tag);
    }

    @Override
    public boolean isValid() {
        return isOnline() && !isDead();
    }

    @Override
    public boolean isConnected() {
        return isOnline();
    }

    @Override
    public Set<String> getListeningPluginChannels() {
        return Set.copyOf(client().channels());
    }

    @Override
    public void sendPluginMessage(Plugin source, String channel, byte[] message) {
        if (!Bukkit.getMessenger().isOutgoingChannelRegistered(source, channel))
            throw new IllegalArgumentException(source.getName() + " has not registered the channel " + channel);
        client().pluginMessage(channel, message);
    }
}
