package bbmc.bukkit.blocks;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.bukkit.World;
import org.bukkit.plugin.Plugin;

/**
 * Has Paper load a chunk off the server thread, and keeps it loaded until it is released. Paper's own ticket ends with
 * the load's callback, so the plugin's is added there. A plugin has one ticket for a chunk at most, so holds are counted,
 * and a ticket that the plugin had already is left to it.
 */
public final class ChunkHold {
    private record Place(Plugin plugin, World world, int x, int z) {}

    private static final Map<Place, Integer> HOLDS = new HashMap<>();

    private final Place place;
    private final CompletableFuture<Void> loading;
    private boolean holding;
    private boolean released;

    public ChunkHold(Plugin plugin, World world, int x, int z) {
        place = new Place(plugin, world, x, z);
        // Composed, so that a server which throws at once counts as one whose load has failed.
        loading = CompletableFuture.completedFuture(world)
                .thenCompose(same -> world.getChunkAtAsync(x, z))
                .thenRun(this::hold);
    }

    /** Also if the load has failed: using the chunk then tries again, and throws to someone who can be told. */
    public boolean isReady() {
        return loading.isDone();
    }

    public void release() {
        synchronized (HOLDS) {
            released = true;
            if (!holding) return;
            holding = false;
            if (HOLDS.compute(place, (same, count) -> count == 1 ? null : count - 1) == null)
                place.world().removePluginChunkTicket(place.x(), place.z(), place.plugin());
        }
    }

    private void hold() {
        synchronized (HOLDS) {
            if (released) return;
            holding = HOLDS.containsKey(place)
                    || place.world().addPluginChunkTicket(place.x(), place.z(), place.plugin());
            if (holding) HOLDS.merge(place, 1, Integer::sum);
        }
    }
}
