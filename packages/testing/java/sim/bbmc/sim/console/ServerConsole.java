package bbmc.sim.console;

import bbmc.sim.SimulatedServer;
import bbmc.sim.Simulation;
import bbmc.sim.output.Log;
import bbmc.sim.output.Output;
import java.util.logging.Level;
import org.bukkit.event.server.ServerCommandEvent;

/** Runs one console line at a time, and answers each with one record for the test driver. */
public final class ServerConsole {
    private final SimulatedServer server;
    private final Simulation simulation;
    private final SimCommands sim;

    public ServerConsole(SimulatedServer server, Simulation simulation) {
        this.server = server;
        this.simulation = simulation;
        sim = new SimCommands(simulation);
    }

    public void run(String typed) {
        Result result = Result.SILENT;
        try {
            // Commands copied from a web page have no-break spaces.
            result = execute(Dispatch.withoutSlash(typed.replace('\u00A0', ' ').stripLeading()));
            if (result.text() != null) Log.SERVER.info(result.text());
        } catch (InputException error) {
            Log.SERVER.warning(error.getMessage());
            result = new Result(null, "refused", error.getMessage());
        } catch (RuntimeException | LinkageError error) {
            Log.SERVER.log(Level.SEVERE, "Error in the console command " + typed, error);
        } finally {
            simulation.loop().runTasks();
            Output.record("done", result.fields());
        }
    }

    private Result execute(String line) {
        if (line.contains("\uFFFD")) throw new InputException("This line is not UTF-8, and was not run: " + line);
        String[] words = line.split("\\s+", 2);
        if (words[0].equals("sim")) return sim.run(words.length > 1 ? words[1] : "");
        if (line.strip().equals("stop")) {
            // No plugin may cancel it, since the end of the input arrives this way.
            server.shutdown();
        } else if (!line.isBlank()) {
            ServerCommandEvent event = new ServerCommandEvent(server.getConsoleSender(), line.strip());
            if (event.callEvent()) Dispatch.run(server.getConsoleSender(), event.getCommand());
        }
        return Result.SILENT;
    }
}
