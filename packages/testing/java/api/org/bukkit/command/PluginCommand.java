package org.bukkit.command;

import java.util.Arrays;
import java.util.List;
import org.bukkit.plugin.Plugin;

public final class PluginCommand extends Command {
    private final Plugin plugin;
    private CommandExecutor executor;
    private TabCompleter completer;

    PluginCommand(String name, Plugin plugin) {
        super(name, "", "", List.of());
        this.plugin = plugin;
    }

    @Override
    public boolean execute(CommandSender sender, String label, String[] args) {
        if (!plugin.isEnabled())
            throw new CommandException("/" + label + " cannot run, since " + plugin + " is disabled");
        if (!testPermission(sender)) return true;
        boolean understood;
        try {
            understood = getExecutor().onCommand(sender, this, label, args);
        } catch (Throwable error) {
            throw new CommandException("/" + label + " of " + plugin + " failed", error);
        }
        if (!understood) getUsage().replace("<command>", label).lines().forEach(sender::sendMessage);
        return understood;
    }

    @Override
    public List<String> tabComplete(CommandSender sender, String alias, String[] args) {
        for (Object candidate : Arrays.asList(completer, getExecutor())) {
            List<String> offers =
                    candidate instanceof TabCompleter each ? each.onTabComplete(sender, this, alias, args) : null;
            if (offers != null) return offers;
        }
        return super.tabComplete(sender, alias, args);
    }

    public Plugin getPlugin() {
        return plugin;
    }

    public CommandExecutor getExecutor() {
        return executor == null ? plugin : executor;
    }

    public void setExecutor(CommandExecutor executor) {
        this.executor = executor;
    }

    public TabCompleter getTabCompleter() {
        return completer;
    }

    public void setTabCompleter(TabCompleter completer) {
        this.completer = completer;
    }

    @Override
    public String toString() {
        return "PluginCommand(" + getName() + ", " + plugin + ")";
    }
}
