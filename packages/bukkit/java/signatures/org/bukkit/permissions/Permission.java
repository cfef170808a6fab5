package org.bukkit.permissions;

public class Permission {
    public native String getName();
}
