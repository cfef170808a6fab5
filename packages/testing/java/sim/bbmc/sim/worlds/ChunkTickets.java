package bbmc.sim.worlds;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bukkit.Chunk;
import org.bukkit.plugin.Plugin;

/** Which plugins keep which chunks of a world loaded. A plugin has at most one ticket for a chunk. */
public final class ChunkTickets {
    private record Ticket(int x, int z, Plugin plugin) {}

    private final Set<Ticket> tickets = ConcurrentHashMap.newKeySet();

    public boolean add(Chunk chunk, Plugin plugin) {
        if (!plugin.isEnabled()) throw new IllegalArgumentException(plugin.getName() + " is not enabled");
        return tickets.add(new Ticket(chunk.getX(), chunk.getZ(), plugin));
    }

    public boolean remove(int x, int z, Plugin plugin) {
        return tickets.remove(new Ticket(x, z, plugin));
    }

    public void removeAll(Plugin plugin) {
        tickets.removeIf(ticket -> ticket.plugin() == plugin);
    }

    public List<Plugin> holders(int x, int z) {
        return tickets.stream()
                .filter(ticket -> ticket.x() == x && ticket.z() == z)
                .map(Ticket::plugin)
                .toList();
    }
}
