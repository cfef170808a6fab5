package io.papermc.paper.threadedregions.scheduler;

public interface EntityScheduler {
    boolean execute(org.bukkit.plugin.Plugin plugin, Runnable run, Runnable retired, long delay);
}
