package bbmc.mockbukkit;

import bbmc.sim.inventory.Windows;
import bbmc.sim.output.Output;
import bbmc.sim.output.Text;
import bbmc.sim.players.Client;
import bbmc.sim.players.Connections;
import bbmc.sim.players.Life;
import bbmc.sim.players.SimulatedPlayer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import net.kyori.adventure.audience.MessageType;
import net.kyori.adventure.identity.Identity;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.title.TitlePart;
import org.bukkit.Location;
import org.bukkit.Sound;
import org.bukkit.SoundCategory;
import org.bukkit.entity.Entity;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.event.player.PlayerKickEvent;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;
import org.bukkit.inventory.ItemStack;
import org.bukkit.plugin.Plugin;
import org.mockbukkit.mockbukkit.ServerMock;
import org.mockbukkit.mockbukkit.entity.PlayerMock;
import org.mockbukkit.mockbukkit.inventory.InventoryMock;

/** A player who is shown things, uses windows, dies and leaves by the code that the sandbox has too. */
@SuppressWarnings({"unchecked", "deprecation", "removal"}) // PlayerMock's raw types, and the one way in for components.
public final class MockPlayer extends PlayerMock implements SimulatedPlayer {
    private final Client client = new Client(getName());
    /** Null while PlayerMock's constructor runs. */
    private final Windows windows = new Windows(this, new InventoryMock(this, InventoryType.CRAFTING));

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

    @Override
    public Windows windows() {
        return windows;
    }

    @Override
    public InventoryView getOpenInventory() {
        return windows.current();
    }

    @Override
    public InventoryView openInventory(Inventory other) {
        return windows.open(
                other,
                other instanceof InventoryMock mock
                        ? mock.getTitle()
                        : other.getType().defaultTitle());
    }

    @Override
    public void openInventory(InventoryView view) {
        windows.open(view.getTopInventory(), view.title());
    }

    @Override
    public void closeInventory(InventoryCloseEvent.Reason reason) {
        // MockBukkit's teleport closes the window, which Paper's no longer does.
        if (windows != null && reason != InventoryCloseEvent.Reason.TELEPORT) windows.close(reason);
    }

    @Override
    public ItemStack getItemOnCursor() {
        return windows.cursor();
    }

    @Override
    public void setItemOnCursor(ItemStack item) {
        windows.setCursor(item);
    }

    @Override
    public void setHealth(double health) {
        if (windows == null) storeHealth(health);
        else Life.setHealth(this, health);
    }

    @Override
    public void storeHealth(double health) {
        this.health = health;
        alive = health > 0;
    }

    @Override
    public void damage(double amount, Entity source) {
        Life.damage(this, amount, source);
    }

    /** MockBukkit's own is false while the player is offline. */
    @Override
    public boolean isOp() {
        return server.getPlayerList().getOperators().contains(this);
    }

    @Override
    public <T> void sendTitlePart(TitlePart<T> part, T value) {
        client.titlePart(part, value);
    }

    @Override
    public void sendTitle(String title, String subtitle) {
        client.title(title, subtitle);
    }

    @Override
    public void resetTitle() {
        client.clearTitle();
    }

    @Override
    public void clearTitle() {
        client.clearTitle();
    }

    @Override
    public void sendActionBar(String text) {
        client.actionBar(text);
    }

    @Override
    public void sendActionBar(Component text) {
        client.actionBar(Text.plain(text));
    }

    @Override
    public void showBossBar(net.kyori.adventure.bossbar.BossBar bar) {
        super.showBossBar(bar);
        client.bars().add(bar);
    }

    @Override
    public void hideBossBar(net.kyori.adventure.bossbar.BossBar bar) {
        super.hideBossBar(bar);
        client.bars().remove(bar);
    }

    @Override
    public Iterable<? extends net.kyori.adventure.bossbar.BossBar> activeBossBars() {
        return client.adventureBars();
    }

    @Override
    public void playSound(Location at, String sound, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Entity at, String sound, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Entity at, String sound, SoundCategory category, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Entity at, Sound sound, SoundCategory category, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Location at, String sound, SoundCategory category, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Location at, Sound sound, SoundCategory category, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(net.kyori.adventure.sound.Sound sound, net.kyori.adventure.sound.Sound.Emitter emitter) {
        client.sound(sound.name().asString());
    }

    @Override
    public void playSound(net.kyori.adventure.sound.Sound sound, double x, double y, double z) {
        client.sound(sound.name().asString());
    }

    @Override
    public boolean isConnected() {
        return isOnline();
    }

    @Override
    public Set<String> getListeningPluginChannels() {
        return Set.copyOf(client.channels());
    }

    @Override
    public void sendPluginMessage(Plugin source, String channel, byte[] message) {
        super.sendPluginMessage(source, channel, message);
        client.pluginMessage(channel, message);
    }
}
