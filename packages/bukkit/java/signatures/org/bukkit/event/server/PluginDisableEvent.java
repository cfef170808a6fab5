package org.bukkit.event.server;

public class PluginDisableEvent extends org.bukkit.event.Event {
    public native org.bukkit.plugin.Plugin getPlugin();
}
