package org.bukkit.permissions;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.bukkit.plugin.Plugin;

public class PermissionAttachment {
    private final Map<String, Boolean> values = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Plugin plugin;
    private final Permissible holder;

    public PermissionAttachment(Plugin plugin, Permissible holder) {
        if (!plugin.isEnabled()) throw new IllegalArgumentException(plugin.getName() + " is disabled");
        this.plugin = plugin;
        this.holder = holder;
    }

    public Plugin getPlugin() {
        return plugin;
    }

    public Permissible getPermissible() {
        return holder;
    }

    public Map<String, Boolean> getPermissions() {
        synchronized (values) {
            return new LinkedHashMap<>(values);
        }
    }

    public void setPermission(String name, boolean value) {
        values.put(name.toLowerCase(Locale.ROOT), value);
    }

    public void setPermission(Permission permission, boolean value) {
        setPermission(permission.getName(), value);
    }

    public void unsetPermission(String name) {
        values.remove(name.toLowerCase(Locale.ROOT));
    }

    public void unsetPermission(Permission permission) {
        unsetPermission(permission.getName());
    }

    public boolean remove() {
        try {
            holder.removeAttachment(this);
        } catch (IllegalArgumentException notAttached) {
            return false;
        }
        return true;
    }
}
