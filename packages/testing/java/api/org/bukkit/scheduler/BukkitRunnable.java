package org.bukkit.scheduler;

import java.util.function.Function;
import org.bukkit.Bukkit;
import org.bukkit.plugin.Plugin;

public abstract class BukkitRunnable implements Runnable {
    private BukkitTask scheduled;

    public BukkitRunnable() {}

    public BukkitTask runTask(Plugin plugin) {
        return runTaskLater(plugin, 0);
    }

    public BukkitTask runTaskAsynchronously(Plugin plugin) {
        return schedule(self -> Bukkit.getScheduler().runTaskAsynchronously(plugin, self));
    }

    public BukkitTask runTaskLater(Plugin plugin, long delay) {
        return schedule(self -> Bukkit.getScheduler().runTaskLater(plugin, self, delay));
    }

    public BukkitTask runTaskLaterAsynchronously(Plugin plugin, long delay) {
        return schedule(self -> Bukkit.getScheduler().runTaskLaterAsynchronously(plugin, self, delay));
    }

    public BukkitTask runTaskTimer(Plugin plugin, long delay, long period) {
        return schedule(self -> Bukkit.getScheduler().runTaskTimer(plugin, self, delay, period));
    }

    public BukkitTask runTaskTimerAsynchronously(Plugin plugin, long delay, long period) {
        return schedule(self -> Bukkit.getScheduler().runTaskTimerAsynchronously(plugin, self, delay, period));
    }

    public void cancel() {
        task().cancel();
    }

    public boolean isCancelled() {
        return task().isCancelled();
    }

    public int getTaskId() {
        return task().getTaskId();
    }

    private synchronized BukkitTask schedule(Function<Runnable, BukkitTask> submit) {
        if (scheduled != null) throw new IllegalStateException("Already scheduled as " + scheduled.getTaskId());
        scheduled = submit.apply(this);
        return scheduled;
    }

    private synchronized BukkitTask task() {
        if (scheduled == null) throw new IllegalStateException("Not scheduled yet");
        return scheduled;
    }
}
