package bbmc.bench.driver;

import bbmc.bench.Engine;
import bbmc.bench.Script;
import bbmc.bench.Stopwatch;
import bbmc.sim.ServerLoop;
import bbmc.sim.SimulatedServer;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import net.kyori.adventure.text.Component;
import org.bukkit.Bukkit;
import org.bukkit.block.Block;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.entity.Player;
import org.bukkit.event.Cancellable;
import org.bukkit.event.Event;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.block.BlockExpEvent;
import org.bukkit.event.player.PlayerJoinEvent;
import org.bukkit.plugin.java.JavaPlugin;

/** A Java plugin that stands for the server's own work, the same for every contestant, behind the command bench. */
public final class Driver extends JavaPlugin {
    /** Keeps each event from being optimised away. */
    static volatile Event last;

    private final List<Script> embedded = new ArrayList<>();
    private Player player;
    private Block block;
    private Mix mix;
    private ChunkWork chunks;
    private Getters getters;

    static Player newPlayer(String name) {
        return ((SimulatedServer) Bukkit.getServer()).newPlayer(name, UUID.randomUUID());
    }

    /** Runs what the plugins have asked of the server thread, such as a turn of Node's event loop. */
    static void runPostedTasks() {
        ((ServerLoop) ((SimulatedServer) Bukkit.getServer()).getServer()).runTasks();
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] words) {
        try {
            if (player == null) setUp();
            answer(words[0], Integer.parseInt(words[1]));
        } catch (Exception failure) {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        }
        return true;
    }

    private void setUp() throws Exception {
        player = newPlayer("Steve_1234");
        block = Bukkit.getWorld("world").getBlockAt(0, 64, 0);
        chunks = new ChunkWork();
        for (int i = 0; i < Integer.getInteger("bench.engines", 0); i++) {
            embedded.add(new Embedded(this, Engine.chosen(getClass().getClassLoader())));
        }
    }

    private void answer(String workload, int count) throws Exception {
        Script script = Copies.of(embedded.isEmpty() ? Script.HOSTED : embedded);
        Stopwatch stopwatch = new Stopwatch();
        switch (workload) {
            case "idle" -> Bukkit.getScheduler().runTaskLater(this, () -> stopwatch.reply(count), count);
            case "mix" -> mix.play(script, count, stopwatch);
            case "chunksOnOneThread" -> stopwatch.reply(chunks.generate(1, count));
            case "chunksOnTwoThreads" -> stopwatch.reply(chunks.generate(2, count));
            case "eventsAmongChunks" -> chunks.fireAmongChunks(player, count, stopwatch);
            default -> stopwatch.reply(run(script, workload, count));
        }
    }

    private double run(Script script, String workload, int count) throws Exception {
        switch (workload) {
            case "javaVersion":
                return Runtime.version().feature();
            case "javaHeap":
                System.gc();
                return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            case "listen":
                for (int i = 0; i < count; i++) {
                    script.listen(PlayerJoinEvent.class.getName(), "empty");
                    script.listen(BlockBreakEvent.class.getName(), "fiveCalls");
                }
                return count;
            case "listenForMix":
                mix = new Mix(script);
                return count;
            case "listenForGetters":
                getters = new Getters(script);
                return count;
            case "dismissedBreak":
                getters.breakBlocks(count);
                return script.run("takeHandled", 0);
            case "dismissedMove":
                getters.move(count);
                return script.run("takeHandled", 0);
            case "emptyEvent":
                return fire(() -> new PlayerJoinEvent(player, (Component) null), count) + script.run("takeHandled", 0);
            case "busyEvent":
                return fire(() -> new BlockBreakEvent(block, player), count) + script.run("takeHandled", 0);
            case "unheardEvent":
                // The hardest case: it shares its handler list with an event that is listened to.
                return fire(() -> new BlockExpEvent(block, 0), count) + script.run("takeHandled", 0);
            default:
                return script.run(workload, count);
        }
    }

    /** Returns how many were cancelled. */
    private static int fire(Supplier<Event> events, int count) {
        int cancelled = 0;
        for (int i = 0; i < count; i++) {
            Event event = events.get();
            last = event;
            Bukkit.getPluginManager().callEvent(event);
            if (event instanceof Cancellable cancellable && cancellable.isCancelled()) cancelled++;
        }
        runPostedTasks();
        return cancelled;
    }
}
