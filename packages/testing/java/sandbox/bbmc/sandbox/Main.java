package bbmc.sandbox;

import bbmc.sim.Simulation;
import org.bukkit.Bukkit;

/** The sandbox server: the API's classes as the index has them, with just enough behaviour. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Simulation.start(args, simulation -> {
            SandboxServer server = SandboxServer.create(simulation);
            Bukkit.setServer(server);
            return server;
        });
    }
}
