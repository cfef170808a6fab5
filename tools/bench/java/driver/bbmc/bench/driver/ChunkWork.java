package bbmc.bench.driver;

import bbmc.bench.Stopwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import net.kyori.adventure.text.Component;
import org.bukkit.Bukkit;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.entity.Player;
import org.bukkit.event.player.PlayerJoinEvent;
import org.bukkit.generator.ChunkGenerator;
import org.bukkit.generator.ChunkGenerator.ChunkData;
import org.bukkit.plugin.Plugin;

/** The server's chunk workers. They call the generator of the plugin named terrain, or else the one in Java. */
final class ChunkWork {
    private static final int CHUNKS = 8, BUSY_THREADS = 4, WARM_UP_BURSTS = 100, BURSTS = 200;
    private static final int REST_MILLIS = 4;

    private final ExecutorService threads = Executors.newFixedThreadPool(BUSY_THREADS);
    private final World world = Bukkit.getWorld("world");
    private final ChunkGenerator generator;

    ChunkWork() {
        Plugin terrain = Bukkit.getPluginManager().getPlugin("terrain");
        generator = terrain == null ? new JavaHills() : terrain.getDefaultWorldGenerator("world", null);
    }

    /** Gives the sum of the chunks' checksums. */
    long generate(int threadCount, int chunks) throws Exception {
        return sumOf(start(threadCount, new AtomicInteger(chunks)));
    }

    /** Answers with how long each burst of events took, and with the fewest of a burst that were heard. */
    @SuppressWarnings("deprecation") // The message as a string.
    void fireAmongChunks(Player player, int events, Stopwatch stopwatch) throws Exception {
        AtomicInteger left = new AtomicInteger(Integer.MAX_VALUE);
        List<Future<Long>> workers = start(BUSY_THREADS, left);
        double[] nanos = new double[BURSTS];
        int fewest = events;
        Random rests = new Random(1);
        for (int burst = -WARM_UP_BURSTS; burst < BURSTS; burst++) {
            Thread.sleep(REST_MILLIS + rests.nextInt(REST_MILLIS));
            int heard = 0;
            long start = System.nanoTime();
            for (int i = 0; i < events; i++) {
                PlayerJoinEvent event = new PlayerJoinEvent(player, (Component) null);
                Bukkit.getPluginManager().callEvent(event);
                if (event.getJoinMessage() != null) heard++;
            }
            if (burst >= 0) nanos[burst] = System.nanoTime() - start;
            fewest = Math.min(fewest, heard);
        }
        left.set(0);
        sumOf(workers);
        stopwatch.reply(fewest, nanos);
    }

    private List<Future<Long>> start(int threadCount, AtomicInteger left) {
        List<Future<Long>> workers = new ArrayList<>();
        for (int i = 0; i < threadCount; i++) {
            workers.add(threads.submit(() -> {
                long sum = 0;
                for (int next; (next = left.decrementAndGet()) >= 0; ) sum += checksumOf(generate(next % CHUNKS));
                return sum;
            }));
        }
        return workers;
    }

    private ChunkData generate(int x) {
        ChunkData chunk = Bukkit.createChunkData(world);
        generator.generateNoise(world, new Random(x), x, 0, chunk);
        return chunk;
    }

    private static long checksumOf(ChunkData chunk) {
        long sum = 0;
        for (int i = 0; i < 256 * JavaHills.HEIGHT; i += 29) {
            Material type = chunk.getType(i & 15, i >> 8, i >> 4 & 15);
            sum += (type == Material.STONE ? 1 : type == Material.WATER ? 2 : 0) * (1 + i % 7);
        }
        return sum;
    }

    private static long sumOf(List<Future<Long>> workers) throws Exception {
        long sum = 0;
        for (Future<Long> worker : workers) sum += worker.get();
        return sum;
    }
}
