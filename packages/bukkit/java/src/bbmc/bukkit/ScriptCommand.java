package bbmc.bukkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.bukkit.Bukkit;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.command.PluginIdentifiableCommand;
import org.bukkit.plugin.Plugin;

/** A command whose work is done in TypeScript. */
public final class ScriptCommand extends Command implements PluginIdentifiableCommand {
    /** The side that TypeScript implements. */
    public interface Handler {
        void run(CommandSender sender, String label, String[] args);

        String[] complete(CommandSender sender, String label, String[] args);
    }

    private final Plugin plugin;
    private final boolean anyThread;
    private volatile Handler handler;

    public ScriptCommand(
            Plugin plugin, String name, String description, String[] aliases, Handler handler, boolean anyThread) {
        // The command map removes from this list the aliases that are taken.
        super(name, description, "/" + name, new ArrayList<>(Arrays.asList(aliases)));
        this.plugin = plugin;
        this.handler = handler;
        this.anyThread = anyThread;
    }

    @Override
    public Plugin getPlugin() {
        return plugin;
    }

    @Override
    public boolean testPermissionSilent(CommandSender sender) {
        return super.testPermissionSilent(sender)
                || handler != null && KeptPermissions.restore() && super.testPermissionSilent(sender);
    }

    @Override
    public boolean execute(CommandSender sender, String label, String[] args) {
        Handler target = handler;
        if (target == null) return false;
        if (!anyThread && !Bukkit.isPrimaryThread()) {
            Bukkit.getScheduler().callSyncMethod(plugin, () -> execute(sender, label, args));
        } else if (testPermission(sender)) {
            target.run(sender, label, args);
        }
        return true;
    }

    @Override
    public List<String> tabComplete(CommandSender sender, String label, String[] args) {
        Handler target = handler;
        if (target == null) return new ArrayList<>();
        if (anyThread || Bukkit.isPrimaryThread())
            return new ArrayList<>(Arrays.asList(target.complete(sender, label, args)));
        // Paper's console asks on its own thread (BrigadierCommandCompleter).
        try {
            return Bukkit.getScheduler()
                    .callSyncMethod(plugin, () -> tabComplete(sender, label, args))
                    .get(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new ArrayList<>();
        } catch (ExecutionException | TimeoutException e) {
            return new ArrayList<>();
        }
    }

    /** The server's help map and other plugins may keep the command after it is unregistered. */
    public void close() {
        handler = null;
    }
}
