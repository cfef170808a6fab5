package org.bukkit.plugin.messaging;

import org.bukkit.plugin.Plugin;

public final class PluginMessageListenerRegistration {
    private final String channel;

    public PluginMessageListenerRegistration(
            Messenger messenger, Plugin plugin, String channel, PluginMessageListener listener) {
        this.channel = channel;
    }

    public String getChannel() {
        return channel;
    }
}
