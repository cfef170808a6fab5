package soak;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.LongAdder;
import org.bukkit.Bukkit;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.plugin.java.JavaPlugin;

/**
 * `soak fire EVENTS PLUGIN` fires that many events from each of five threads, and meanwhile reloads the plugin with
 * that number. `soak report` gives the counts so far.
 */
public final class Driver extends JavaPlugin {
    private static final int PLUGINS = 10;
    private static final int OTHER_THREADS = 4;

    private final ExecutorService others = Executors.newFixedThreadPool(OTHER_THREADS);
    /** For each plugin, a count that is odd while it is being reloaded. */
    private final AtomicIntegerArray phases = new AtomicIntegerArray(PLUGINS);

    private final LongAdder fired = new LongAdder();
    private final LongAdder lost = new LongAdder();
    private final LongAdder doubled = new LongAdder();
    private final LongAdder whileReloading = new LongAdder();

    public Driver() {}

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] args) {
        if (args[0].equals("fire")) {
            fireAndReload(Integer.parseInt(args[1]), Integer.parseInt(args[2]));
            return true;
        }
        System.gc();
        long heap = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        getLogger()
                .info("report {\"fired\":" + fired + ",\"lost\":" + lost + ",\"doubled\":" + doubled
                        + ",\"whileReloading\":" + whileReloading + ",\"javaBytes\":" + heap + "}");
        return true;
    }

    private void fireAndReload(int events, int plugin) {
        List<CompletableFuture<?>> threads = new ArrayList<>();
        for (int i = 0; i < OTHER_THREADS; i++)
            threads.add(CompletableFuture.runAsync(() -> fire(events, true), others));
        fire(events / 2, false);
        phases.incrementAndGet(plugin);
        Bukkit.dispatchCommand(Bukkit.getConsoleSender(), "bbmc reload plugin" + plugin);
        phases.incrementAndGet(plugin);
        fire(events - events / 2, false);
        CompletableFuture.allOf(threads.toArray(CompletableFuture[]::new))
                .whenComplete((done, failure) -> getLogger().info(failure == null ? "fired" : "failed: " + failure));
    }

    private void fire(int events, boolean async) {
        int[] before = new int[PLUGINS];
        for (int i = 0; i < events; i++) {
            for (int plugin = 0; plugin < PLUGINS; plugin++) before[plugin] = phases.get(plugin);
            SoakEvent event = new SoakEvent(async, PLUGINS);
            Bukkit.getPluginManager().callEvent(event);
            fired.increment();
            for (int plugin = 0; plugin < PLUGINS; plugin++) {
                if (event.signatures[plugin] > 1) doubled.increment();
                if (event.signatures[plugin] > 0) continue;
                // Between its old version and its new one a plugin is disabled, and hears nothing.
                boolean reloading = before[plugin] % 2 == 1 || before[plugin] != phases.get(plugin);
                (reloading ? whileReloading : lost).increment();
            }
        }
    }
}
