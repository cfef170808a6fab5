package bbmc.sim.players;

import bbmc.sim.inventory.Windows;
import org.bukkit.Location;
import org.bukkit.entity.Player;

/** What the shared code needs of each server's player, beyond the API. */
public interface SimulatedPlayer extends Player {
    Client client();

    Windows windows();

    /** With no event. */
    void setLocation(Location location);

    /** With no event, and no death at 0. */
    void storeHealth(double health);
}
