package org.bukkit;

public enum Material {
    AIR;

    public static native Material getMaterial(String name);

    public native boolean isBlock();

    public native int getId();
}
