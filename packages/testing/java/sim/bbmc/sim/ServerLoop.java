package bbmc.sim;

import bbmc.sim.output.Log;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.logging.Level;

/** The server thread's work: posted tasks first, then a tick if one is due, then a console line. */
public final class ServerLoop implements Executor {
    private static final long TICK = TimeUnit.MILLISECONDS.toNanos(50);
    /** A task that keeps posting another must not hold back the console or the tick for good. */
    private static final int MOST_TASKS_IN_A_ROW = 100;

    private final ConcurrentLinkedQueue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>(1024);
    private final Thread thread;
    private final boolean realTicks;
    private final Runnable tick;
    /** False during the start, whose time is not caught up on. */
    private boolean clockRuns;

    private long nextTick;
    private volatile boolean stopping;

    ServerLoop(Thread thread, boolean realTicks, Runnable tick) {
        this.thread = thread;
        this.realTicks = realTicks;
        this.tick = tick;
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
        LockSupport.unpark(thread);
    }

    public boolean isServerThread() {
        return Thread.currentThread() == thread;
    }

    /** Ends the loop after the work in hand. Any thread may ask. */
    public void stop() {
        stopping = true;
        LockSupport.unpark(thread);
    }

    public boolean isStopping() {
        return stopping;
    }

    /** Runs one tick now, then what the tick posted. */
    public void tick() {
        contain(tick);
        runTasks();
    }

    /** Runs the work on a new thread, and keeps the server going until it is done. Only the console waits. */
    public void runOffThread(String name, Runnable work) {
        Thread worker = new Thread(
                () -> {
                    contain(work);
                    LockSupport.unpark(thread);
                },
                name);
        worker.setDaemon(true);
        worker.start();
        long patience = System.nanoTime() + 20 * TICK;
        while (worker.isAlive() && !stopping) {
            runTasks();
            tickIfDue();
            if (!realTicks && worker.getState() == Thread.State.WAITING && System.nanoTime() - patience > 0) {
                // It may be waiting for a task that it scheduled, and no `sim tick` can come while the console waits.
                tick();
                patience = System.nanoTime() + 20 * TICK;
            }
            if (tasks.isEmpty()) LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    void offerLine(String line) throws InterruptedException {
        lines.put(line);
        LockSupport.unpark(thread);
    }

    void run(Consumer<String> console) {
        clockRuns = realTicks;
        nextTick = System.nanoTime();
        while (!stopping) {
            runTasks();
            tickIfDue();
            String line = stopping ? null : lines.poll();
            if (line != null) {
                contain(() -> console.accept(line));
            } else if (tasks.isEmpty() && !stopping) {
                // A plugin that sets the interrupt flag would make every park return at once.
                Thread.interrupted();
                LockSupport.parkNanos(realTicks ? nextTick - System.nanoTime() : 20 * TICK);
            }
        }
    }

    /** Runs the posted tasks, and those that they post. */
    public void runTasks() {
        for (int left = tasks.size() + MOST_TASKS_IN_A_ROW; left > 0 && !tasks.isEmpty(); left--) {
            contain(tasks.remove());
            tickIfDue();
        }
    }

    private void tickIfDue() {
        if (!clockRuns || stopping) return;
        long late = System.nanoTime() - nextTick;
        if (late < 0) return;
        // A real server catches up after a short delay and gives up after a long one.
        nextTick += late > 40 * TICK ? late + TICK : TICK;
        contain(tick);
    }

    private static void contain(Runnable work) {
        try {
            work.run();
        } catch (Throwable error) {
            Log.SERVER.log(
                    Level.SEVERE,
                    "Unexpected error on " + Thread.currentThread().getName(),
                    error);
        }
    }
}
