package bbmc.sim.worlds;

import bbmc.sim.output.Log;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import org.bukkit.Bukkit;
import org.bukkit.World;

/**
 * The threads that generate chunks. Like Paper's, they never ask whether a generator's plugin is enabled, they go on
 * for a while after the plugins are disabled, and an error in one ends the server.
 */
public final class ChunkWorkers {
    private static final int THREADS = 2;
    private static final long AFTER_PLUGINS_MILLIS = 100;

    private final List<Exploration> explorations = new CopyOnWriteArrayList<>();

    /** Starts on chunk after chunk of a world, and returns. */
    public void explore(World world) {
        if (explorations.stream().noneMatch(each -> each.world == world)) explorations.add(new Exploration(world));
    }

    /** For a world that is being unloaded. */
    public void halt(World world) {
        for (Exploration each : explorations) {
            if (each.world == world && explorations.remove(each)) each.halt();
        }
    }

    /** For a server that has disabled its plugins. */
    public void halt() {
        if (explorations.isEmpty()) return;
        try {
            Thread.sleep(AFTER_PLUGINS_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        for (Exploration each : explorations) halt(each.world);
    }

    private static final class Exploration {
        final World world;
        private final Terrain terrain;
        private final List<Thread> threads = new CopyOnWriteArrayList<>();
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private final AtomicInteger empty = new AtomicInteger();
        private volatile boolean halted;

        Exploration(World world) {
            this.world = world;
            terrain = new Terrain(world);
            for (int i = 1; i <= THREADS; i++) threads.add(new Thread(this::work, "Chunk worker " + i));
            threads.forEach(Thread::start);
        }

        private void work() {
            while (!halted) {
                int x = next.getAndIncrement();
                try {
                    if (!terrain.generate(x, 0)) empty.incrementAndGet();
                    done.incrementAndGet();
                } catch (RuntimeException | Error error) {
                    halted = true;
                    Log.SERVER.log(
                            Level.SEVERE,
                            "The chunk " + x + " 0 of " + world.getName() + " failed, so the server stops",
                            error);
                    Bukkit.shutdown();
                }
            }
        }

        void halt() {
            halted = true;
            try {
                for (Thread thread : threads) thread.join();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
            Log.SERVER.info("Generated " + done + " chunks of " + world.getName() + ", " + empty + " of them empty");
        }
    }
}
