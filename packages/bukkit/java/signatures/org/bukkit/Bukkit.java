package org.bukkit;

public final class Bukkit {
    public static native org.bukkit.plugin.PluginManager getPluginManager();

    public static native boolean isPrimaryThread();

    public static native org.bukkit.block.data.BlockData createBlockData(Material material);

    public static native org.bukkit.block.data.BlockData createBlockData(String text);

    public static native org.bukkit.scheduler.BukkitScheduler getScheduler();
}
