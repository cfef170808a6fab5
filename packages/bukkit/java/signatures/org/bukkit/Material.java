package org.bukkit;

public enum Material {
    AIR;

    public native boolean isBlock();
}
