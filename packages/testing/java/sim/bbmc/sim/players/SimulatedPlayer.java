package bbmc.sim.players;

import org.bukkit.entity.Player;

/** What the shared code needs of each server's player, beyond the API. */
public interface SimulatedPlayer extends Player {
    Client client();
}
