package bbmc.bench.driver;

import bbmc.bench.Engine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.player.AsyncPlayerChatEvent;
import org.bukkit.event.player.PlayerMoveEvent;

/** The server's workloads of src/workloads, as a Java plugin would have them. */
public final class JavaPluginCode implements Engine {
    private record Region(int x, int z, String owner) {}

    private static final Pattern COLOUR = Pattern.compile("&([0-9a-f])");
    private static final Pattern RUDE = Pattern.compile("\\b(darn|heck)\\b", Pattern.CASE_INSENSITIVE);

    private final JavaBlocks blocks = new JavaBlocks();
    private final List<Region> regions = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private int counted;

    @Override
    public void load(String source) {
        for (int plot = 0; plot < 100; plot += 2)
            regions.add(new Region(plot % 10 * 20, plot / 10 * 20, "Owner" + plot));
    }

    @Override
    public double run(String workload, int count) {
        int sum = 0;
        switch (workload) {
            case "takeHandled", "takeBorderCrossings" -> {
                sum = counted;
                counted = 0;
            }
            case "scan" -> {
                for (int i = 0; i < count; i++) sum += blocks.countAir(8);
            }
            case "readBlocks" -> {
                for (int i = 0; i < count; i++) sum += blocks.countAir(32);
            }
            case "readCrowd" -> {
                for (int i = 0; i < count; i++) sum += Getters.sumCrowd();
            }
            case "setBlocks" -> {
                for (int i = 0; i < count; i++) sum += blocks.fill();
            }
            default -> throw new IllegalArgumentException("The Java plugin has no workload " + workload + ".");
        }
        return sum;
    }

    @Override
    public Consumer<Object> handler(String name) {
        return switch (name) {
            case "empty" -> event -> counted++;
            case "fiveCalls" -> event -> fiveCalls((BlockBreakEvent) event);
            case "falling" -> event -> falling((BlockBreakEvent) event);
            case "sinking" -> event -> sinking((PlayerMoveEvent) event);
            case "move" -> event -> move((PlayerMoveEvent) event);
            case "chat" -> event -> chat((AsyncPlayerChatEvent) event);
            default -> throw new IllegalArgumentException("The Java plugin has no handler " + name + ".");
        };
    }

    private void fiveCalls(BlockBreakEvent event) {
        counted++;
        event.setCancelled(
                event.getPlayer().getName().length() + event.getBlock().getY() > 0);
    }

    private void falling(BlockBreakEvent event) {
        Material type = event.getBlock().getType();
        if (type == Material.SAND || type == Material.GRAVEL) counted++;
    }

    private void sinking(PlayerMoveEvent event) {
        if (event.getTo().getY() < 0) counted++;
    }

    private void move(PlayerMoveEvent event) {
        Location to = event.getTo();
        double x = to.getX(), z = to.getZ();
        String name = event.getPlayer().getName();
        int found = -1;
        for (int i = 0; i < regions.size() && found < 0; i++) {
            Region region = regions.get(i);
            if (x >= region.x() && x < region.x() + 10 && z >= region.z() && z < region.z() + 10) found = i;
        }
        Integer before = places.put(name, found);
        if (before == null || before != found) counted++;
        if (found >= 0 && !regions.get(found).owner().equals(name)) event.setCancelled(true);
    }

    private void chat(AsyncPlayerChatEvent event) {
        event.setMessage(RUDE.matcher(COLOUR.matcher(event.getMessage()).replaceAll("\u00a7$1"))
                .replaceAll("***"));
        event.setFormat("[Member] " + event.getPlayer().getName() + ": %2$s");
    }
}
