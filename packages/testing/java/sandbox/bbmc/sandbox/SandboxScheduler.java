package bbmc.sandbox;

import bbmc.sim.plugins.PluginCalls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.bukkit.plugin.Plugin;
import org.bukkit.scheduler.BukkitScheduler;
import org.bukkit.scheduler.BukkitTask;

public abstract class SandboxScheduler implements BukkitScheduler {
    private static final long ONCE = -1;

    /** By id, which is the order in which the tasks of one tick run. */
    private final Map<Integer, Task> pending = new ConcurrentSkipListMap<>();

    private final AtomicInteger lastId = new AtomicInteger();
    private final Executor pool = Executors.newCachedThreadPool(work -> new Thread(work, "Scheduler Thread"));
    private volatile long now;

    static native SandboxScheduler create();

    SandboxScheduler() {}

    long now() {
        return now;
    }

    void tick() {
        now++;
        for (Task task : pending.values()) {
            if (task.due <= now && !task.cancelled) task.start();
        }
    }

    @Override
    public BukkitTask runTask(Plugin plugin, Runnable work) {
        return runTaskLater(plugin, work, 0);
    }

    @Override
    public void runTask(Plugin plugin, Consumer<? super BukkitTask> work) {
        runTaskLater(plugin, work, 0);
    }

    @Override
    public BukkitTask runTaskLater(Plugin plugin, Runnable work, long delay) {
        return runTaskTimer(plugin, work, delay, ONCE);
    }

    @Override
    public void runTaskLater(Plugin plugin, Consumer<? super BukkitTask> work, long delay) {
        runTaskTimer(plugin, work, delay, ONCE);
    }

    @Override
    public BukkitTask runTaskTimer(Plugin plugin, Runnable work, long delay, long period) {
        return new Task(plugin, task -> work.run(), true, period).queue(delay);
    }

    @Override
    public void runTaskTimer(Plugin plugin, Consumer<? super BukkitTask> work, long delay, long period) {
        new Task(plugin, work, true, period).queue(delay);
    }

    @Override
    public BukkitTask runTaskAsynchronously(Plugin plugin, Runnable work) {
        return new Task(plugin, task -> work.run(), false, ONCE).start();
    }

    @Override
    public void runTaskAsynchronously(Plugin plugin, Consumer<? super BukkitTask> work) {
        new Task(plugin, work, false, ONCE).start();
    }

    @Override
    public BukkitTask runTaskLaterAsynchronously(Plugin plugin, Runnable work, long delay) {
        return runTaskTimerAsynchronously(plugin, work, delay, ONCE);
    }

    @Override
    public void runTaskLaterAsynchronously(Plugin plugin, Consumer<? super BukkitTask> work, long delay) {
        runTaskTimerAsynchronously(plugin, work, delay, ONCE);
    }

    @Override
    public BukkitTask runTaskTimerAsynchronously(Plugin plugin, Runnable work, long delay, long period) {
        return new Task(plugin, task -> work.run(), false, period).queue(delay);
    }

    @Override
    public void runTaskTimerAsynchronously(Plugin plugin, Consumer<? super BukkitTask> work, long delay, long period) {
        new Task(plugin, work, false, period).queue(delay);
    }

    @Override
    public int scheduleSyncDelayedTask(Plugin plugin, Runnable work) {
        return runTask(plugin, work).getTaskId();
    }

    @Override
    public int scheduleSyncDelayedTask(Plugin plugin, Runnable work, long delay) {
        return runTaskLater(plugin, work, delay).getTaskId();
    }

    @Override
    public int scheduleSyncRepeatingTask(Plugin plugin, Runnable work, long delay, long period) {
        return runTaskTimer(plugin, work, delay, period).getTaskId();
    }

    @Override
    public <T> Future<T> callSyncMethod(Plugin plugin, Callable<T> work) {
        FutureTask<T> future = new FutureTask<>(work);
        runTask(plugin, future);
        return future;
    }

    @Override
    public Executor getMainThreadExecutor(Plugin plugin) {
        return work -> runTask(plugin, work);
    }

    @Override
    public void cancelTask(int id) {
        Task task = pending.get(id);
        if (task != null) task.cancel();
    }

    @Override
    public void cancelTasks(Plugin plugin) {
        pending.values().stream().filter(task -> task.owner.equals(plugin)).forEach(Task::cancel);
    }

    @Override
    public boolean isQueued(int id) {
        return pending.containsKey(id);
    }

    @Override
    public List<BukkitTask> getPendingTasks() {
        return new ArrayList<>(pending.values());
    }

    private final class Task implements BukkitTask {
        private final int id = lastId.incrementAndGet();
        private final Plugin owner;
        private final Consumer<? super BukkitTask> work;
        private final boolean sync;
        private final long period;
        private volatile long due;
        private volatile boolean cancelled;

        Task(Plugin owner, Consumer<? super BukkitTask> work, boolean sync, long period) {
            PluginCalls.requireEnabled(owner, "a task");
            this.owner = owner;
            this.work = work;
            this.sync = sync;
            this.period = period;
        }

        Task queue(long delay) {
            dueIn(delay);
            pending.put(id, this);
            return this;
        }

        Task start() {
            if (period < 0) pending.remove(id);
            dueIn(period);
            Executor where = sync ? Runnable::run : pool;
            where.execute(() -> PluginCalls.runTask(owner, () -> work.accept(this)));
            return this;
        }

        private void dueIn(long ticks) {
            long from = now;
            due = from + Math.min(Math.max(ticks, 1), Long.MAX_VALUE - from);
        }

        @Override
        public void cancel() {
            cancelled = true;
            pending.remove(id);
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        @Override
        public int getTaskId() {
            return id;
        }

        @Override
        public Plugin getOwner() {
            return owner;
        }

        @Override
        public boolean isSync() {
            return sync;
        }
    }
}
