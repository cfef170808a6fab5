package org.bukkit.plugin;

import java.util.List;
import org.bukkit.permissions.Permission;

public final class PluginDescriptionFile {
    public native List<Permission> getPermissions();
}
