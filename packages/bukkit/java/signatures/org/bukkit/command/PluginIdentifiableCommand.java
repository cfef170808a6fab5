package org.bukkit.command;

public interface PluginIdentifiableCommand {
    org.bukkit.plugin.Plugin getPlugin();
}
