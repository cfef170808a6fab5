package bbmc.sim.console;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.bukkit.Bukkit;
import org.bukkit.Server;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.command.ConsoleCommandSender;

/** The few commands of a real server that the simulated ones have too. */
public final class ServerCommands {
    private ServerCommands() {}

    public static void register(Server server) {
        // The API brings some of its own, which need a real server behind them.
        server.getCommandMap().getKnownCommands().clear();
        add("stop", "Stops the server", "minecraft.command.stop", (sender, args) -> server.shutdown());
        add(
                "reload",
                "Reloads all plugins, or only their permissions",
                "bukkit.command.reload",
                ServerCommands::reload);
        add("plugins", "Lists the plugins", null, (sender, args) -> plugins(sender));
        add("help", "Lists the commands", null, (sender, args) -> help(sender));
    }

    private static void add(
            String name, String description, String permission, BiConsumer<CommandSender, String[]> action) {
        Command command = new Command(name, description, "/" + name, List.of()) {
            @Override
            public boolean execute(CommandSender sender, String label, String[] args) {
                if (testPermission(sender)) action.accept(sender, args);
                return true;
            }

            @Override
            public boolean canBeOverriden() {
                return true;
            }
        };
        command.setPermission(permission);
        Bukkit.getCommandMap().register("bukkit", command);
    }

    private static void reload(CommandSender sender, String[] args) {
        switch (String.join(" ", args)) {
            case "confirm" -> Bukkit.reload();
            case "permissions" -> Bukkit.reloadPermissions();
            default -> {
                sender.sendMessage("Usage: reload confirm | permissions");
                return;
            }
        }
        sender.sendMessage("Reload complete.");
    }

    private static void plugins(CommandSender sender) {
        var plugins = Bukkit.getPluginManager().getPlugins();
        String names = Arrays.stream(plugins)
                .map(plugin -> plugin.getName() + (plugin.isEnabled() ? "" : " (disabled)"))
                .collect(Collectors.joining(", "));
        sender.sendMessage("Plugins (" + plugins.length + "): " + names);
    }

    private static void help(CommandSender sender) {
        Bukkit.getCommandMap().getKnownCommands().values().stream()
                .filter(command -> command.testPermissionSilent(sender))
                .map(command -> String.format("%-33s %s", command.getLabel(), command.getDescription())
                        .strip())
                .distinct()
                .sorted()
                .forEach(sender::sendMessage);
        if (sender instanceof ConsoleCommandSender) SimCommands.help().forEach(sender::sendMessage);
    }
}
