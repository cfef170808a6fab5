package org.bukkit.plugin;

import org.bukkit.permissions.Permission;

public interface PluginManager {
    Permission getPermission(String name);

    void addPermission(Permission permission);
}
