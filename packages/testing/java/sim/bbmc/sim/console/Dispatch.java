package bbmc.sim.console;

import bbmc.sim.output.Log;
import java.util.logging.Level;
import org.bukkit.Bukkit;
import org.bukkit.command.CommandException;
import org.bukkit.command.CommandSender;

/** Runs a command that a player or the console has typed. */
final class Dispatch {
    private Dispatch() {}

    static String withoutSlash(String line) {
        return line.startsWith("/") ? line.substring(1) : line;
    }

    static void run(CommandSender sender, String line) {
        try {
            if (!Bukkit.dispatchCommand(sender, line)) {
                sender.sendMessage("Unknown command \"" + line.split(" ", 2)[0] + "\". Type \"help\" for help.");
            }
        } catch (CommandException error) {
            Throwable cause = error.getCause() == null ? error : error.getCause();
            Log.SERVER.log(Level.SEVERE, "Error in the command /" + line + " of " + sender.getName(), cause);
            sender.sendMessage("An unexpected error occurred while running that command.");
        }
    }
}
