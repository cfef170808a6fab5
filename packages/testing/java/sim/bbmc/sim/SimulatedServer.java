package bbmc.sim;

import bbmc.sim.players.SimulatedPlayer;
import java.util.UUID;
import java.util.concurrent.Executor;
import org.bukkit.Server;
import org.bukkit.entity.Player;
import org.bukkit.plugin.Plugin;

/** What differs between the sandbox and MockBukkit. Everything else is in this package and serves both. */
public interface SimulatedServer extends Server {
    int MIN_HEIGHT = -64;
    int MAX_HEIGHT = 320;
    /** The y of the top layer of stone. */
    int GROUND = 64;

    /** The server thread, under the name by which CraftServer gives its own. */
    Executor getServer();

    /** Creates the flat world, once the plugins that load at STARTUP are enabled. */
    void openWorld();

    /** Lists a plugin that has been constructed and calls its onLoad. */
    void addPlugin(Plugin plugin);

    /** Paper makes the commands of a plugin.yml anew at each enabling. */
    void registerDeclaredCommands(Plugin plugin);

    /** Runs after the last plugin of the start, or of a reload, is enabled. */
    default void pluginsEnabled(boolean reloading) {}

    void tick();

    /** A player who is not online yet. */
    SimulatedPlayer newPlayer(String name, UUID id);

    void setOnline(Player player, boolean online);
}
