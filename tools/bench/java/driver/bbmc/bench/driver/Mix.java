package bbmc.bench.driver;

import bbmc.bench.Script;
import bbmc.bench.Stopwatch;
import java.util.Set;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.World;
import org.bukkit.entity.Player;
import org.bukkit.event.player.AsyncPlayerChatEvent;
import org.bukkit.event.player.PlayerMoveEvent;

/** A busy server's ticks. src/workloads/mix.ts is the plugin's half. */
final class Mix {
    private static final int PLAYERS = 100;
    private static final int MESSAGES = 5;

    private final World world = Bukkit.getWorld("world");
    private final Player[] players = new Player[PLAYERS];
    private int tick;

    Mix(Script script) throws Exception {
        for (int i = 0; i < PLAYERS; i++) players[i] = Driver.newPlayer("Player" + (100 + i));
        script.listen(PlayerMoveEvent.class.getName(), "move");
        script.listen(AsyncPlayerChatEvent.class.getName(), "chat");
    }

    /** Replies with the time of each tick. */
    void play(Script script, int ticks, Stopwatch stopwatch) throws Exception {
        double[] times = new double[ticks];
        double check = 0;
        for (int i = 0; i < ticks; i++, tick++) {
            long start = System.nanoTime();
            check += move() + chat() + script.run("scan", 1);
            Driver.runPostedTasks();
            times[i] = System.nanoTime() - start;
        }
        stopwatch.reply(check + script.run("takeBorderCrossings", 0), times);
    }

    /** The players walk a ring of plots, one behind the other, so that each tick has the same checksum. */
    private int move() {
        int cancelled = 0;
        for (int i = 0; i < PLAYERS; i++) {
            PlayerMoveEvent event = new PlayerMoveEvent(players[i], plot(i + tick), plot(i + tick + 1));
            Driver.last = event;
            Bukkit.getPluginManager().callEvent(event);
            if (event.isCancelled()) cancelled++;
        }
        return cancelled;
    }

    private Location plot(int step) {
        return new Location(world, step % 10 * 20 + 5.5, 65, step % PLAYERS / 10 * 20 + 5.5);
    }

    private int chat() {
        int characters = 0;
        for (int i = 0; i < MESSAGES; i++) {
            String text = "&aselling " + (10 + (tick + i) % 90) + " darn diamonds at spawn";
            AsyncPlayerChatEvent event = new AsyncPlayerChatEvent(false, players[(tick + i) % PLAYERS], text, Set.of());
            Bukkit.getPluginManager().callEvent(event);
            characters += event.getMessage().length() + event.getFormat().length();
        }
        return characters;
    }
}
