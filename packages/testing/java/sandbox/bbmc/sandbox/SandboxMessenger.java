package bbmc.sandbox;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.bukkit.entity.Player;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.messaging.Messenger;
import org.bukkit.plugin.messaging.PluginMessageListener;
import org.bukkit.plugin.messaging.PluginMessageListenerRegistration;

/** No client or proxy sends anything, so a message arrives only by {@code dispatchIncomingMessage}. */
public abstract class SandboxMessenger implements Messenger {
    /** The listener is null for an outgoing channel. */
    private record Registration(Plugin plugin, String channel, PluginMessageListener listener) {}

    private final Set<Registration> incoming = new CopyOnWriteArraySet<>();
    private final Set<Registration> outgoing = new CopyOnWriteArraySet<>();

    static native SandboxMessenger create();

    SandboxMessenger() {}

    private static String checked(String channel) {
        if (channel.equals("BungeeCord")) return "bungeecord:main";
        if (!channel.contains(":") || !channel.equals(channel.toLowerCase(Locale.ROOT)))
            throw new IllegalArgumentException(
                    "A channel's name must be in lower case and have a colon, unlike " + channel);
        return channel;
    }

    @Override
    public void registerOutgoingPluginChannel(Plugin plugin, String channel) {
        outgoing.add(new Registration(plugin, checked(channel), null));
    }

    @Override
    public void unregisterOutgoingPluginChannel(Plugin plugin, String channel) {
        outgoing.remove(new Registration(plugin, checked(channel), null));
    }

    @Override
    public void unregisterOutgoingPluginChannel(Plugin plugin) {
        outgoing.removeIf(each -> each.plugin() == plugin);
    }

    @Override
    public boolean isOutgoingChannelRegistered(Plugin plugin, String channel) {
        return outgoing.contains(new Registration(plugin, checked(channel), null));
    }

    @Override
    public PluginMessageListenerRegistration registerIncomingPluginChannel(
            Plugin plugin, String channel, PluginMessageListener listener) {
        incoming.add(new Registration(plugin, checked(channel), listener));
        return new PluginMessageListenerRegistration(this, plugin, channel, listener);
    }

    @Override
    public void unregisterIncomingPluginChannel(Plugin plugin, String channel, PluginMessageListener listener) {
        incoming.remove(new Registration(plugin, checked(channel), listener));
    }

    @Override
    public void unregisterIncomingPluginChannel(Plugin plugin) {
        incoming.removeIf(each -> each.plugin() == plugin);
    }

    @Override
    public void dispatchIncomingMessage(Player source, String channel, byte[] message) {
        for (Registration each : incoming) {
            if (each.channel().equals(checked(channel)))
                each.listener().onPluginMessageReceived(channel, source, message);
        }
    }
}
