package bbmc.mockbukkit;

import bbmc.sim.plugins.PluginCalls;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.bukkit.plugin.Plugin;
import org.bukkit.scheduler.BukkitTask;
import org.mockbukkit.mockbukkit.scheduler.BukkitSchedulerMock;

/**
 * In MockBukkit's own scheduler a task that throws ends the tick, a period of 0 never repeats, and a disabled plugin
 * may add tasks.
 */
public final class MockScheduler extends BukkitSchedulerMock {
    MockScheduler() {}

    @Override
    public BukkitTask runTaskLater(Plugin plugin, Runnable task, long delay) {
        return super.runTaskLater(plugin, contained(plugin, task), delay);
    }

    @Override
    public void runTaskLater(Plugin plugin, Consumer<? super BukkitTask> task, long delay) {
        super.runTaskLater(plugin, contained(plugin, task), delay);
    }

    @Override
    public BukkitTask runTaskTimer(Plugin plugin, Runnable task, long delay, long period) {
        return super.runTaskTimer(plugin, contained(plugin, task), delay, period == 0 ? 1 : period);
    }

    @Override
    public void runTaskTimer(Plugin plugin, Consumer<? super BukkitTask> task, long delay, long period) {
        super.runTaskTimer(plugin, contained(plugin, task), delay, period == 0 ? 1 : period);
    }

    @Override
    public BukkitTask runTaskAsynchronously(Plugin plugin, Runnable task) {
        return super.runTaskAsynchronously(plugin, contained(plugin, task));
    }

    @Override
    public void runTaskAsynchronously(Plugin plugin, Consumer<? super BukkitTask> task) {
        super.runTaskAsynchronously(plugin, contained(plugin, task));
    }

    @Override
    public BukkitTask runTaskLaterAsynchronously(Plugin plugin, Runnable task, long delay) {
        return super.runTaskLaterAsynchronously(plugin, contained(plugin, task), delay);
    }

    @Override
    public BukkitTask runTaskTimerAsynchronously(Plugin plugin, Runnable task, long delay, long period) {
        return super.runTaskTimerAsynchronously(plugin, contained(plugin, task), delay, period == 0 ? 1 : period);
    }

    @Override
    public <T> Future<T> callSyncMethod(Plugin plugin, Callable<T> task) {
        FutureTask<T> future = new FutureTask<>(task);
        runTask(plugin, future);
        return future;
    }

    private static Runnable contained(Plugin plugin, Runnable task) {
        PluginCalls.requireEnabled(plugin, "a task");
        return () -> PluginCalls.runTask(plugin, task);
    }

    private static Consumer<BukkitTask> contained(Plugin plugin, Consumer<? super BukkitTask> task) {
        PluginCalls.requireEnabled(plugin, "a task");
        return self -> PluginCalls.runTask(plugin, () -> task.accept(self));
    }
}
