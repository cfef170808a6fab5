package bbmc.sandbox;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import org.bukkit.Location;
import org.bukkit.command.Command;
import org.bukkit.command.CommandException;
import org.bukkit.command.CommandMap;
import org.bukkit.command.CommandSender;
import org.bukkit.command.PluginCommand;
import org.bukkit.entity.Player;
import org.bukkit.plugin.Plugin;

public final class SandboxCommandMap implements CommandMap {
    private final Map<String, Command> known = new ConcurrentSkipListMap<>();

    SandboxCommandMap() {}

    /** Registers the commands of a plugin.yml. */
    void registerDeclared(Plugin plugin) {
        plugin.getDescription().getCommands().forEach((name, fields) -> {
            Command command = newPluginCommand(name, plugin);
            command.setAliases(PluginYaml.listOf(fields.get("aliases")));
            command.setDescription(Objects.toString(fields.get("description"), null));
            command.setUsage(Objects.toString(fields.get("usage"), null));
            command.setPermission(Objects.toString(fields.get("permission"), null));
            command.setPermissionMessage(Objects.toString(fields.get("permission-message"), null));
            register(plugin.getName(), command);
        });
    }

    @Override
    public void registerAll(String prefix, List<Command> commands) {
        commands.forEach(command -> register(prefix, command));
    }

    @Override
    public boolean register(String prefix, Command command) {
        return register(command.getName(), prefix, command);
    }

    @Override
    public synchronized boolean register(String label, String prefix, Command command) {
        for (String alias : command.getAliases()) known.put(key(prefix + ":" + alias), command);
        command.getAliases().removeIf(alias -> !claim(key(alias), command, false));
        known.put(key(prefix + ":" + label), command);
        boolean claimed = claim(key(label), command, true);
        command.setLabel(key(claimed ? label : prefix + ":" + label));
        command.register(this);
        return claimed;
    }

    /** A command's own name displaces another's alias, and nothing else is displaced. */
    private boolean claim(String name, Command command, boolean isOwnName) {
        Command holder = known.get(name);
        boolean free = holder == null
                || holder.canBeOverriden()
                || isOwnName && !holder.getLabel().equals(name);
        if (free) known.put(name, command);
        return free;
    }

    @Override
    public boolean dispatch(CommandSender sender, String line) {
        String[] words = line.strip().split(" +");
        Command command = getCommand(words[0]);
        if (command == null) return false;
        try {
            command.execute(sender, key(words[0]), Arrays.copyOfRange(words, 1, words.length));
        } catch (CommandException error) {
            throw error;
        } catch (Throwable error) {
            throw new CommandException("/" + line + " failed", error);
        }
        return true;
    }

    @Override
    public List<String> tabComplete(CommandSender sender, String line) {
        return tabComplete(sender, line, null);
    }

    @Override
    public List<String> tabComplete(CommandSender sender, String line, Location target) {
        String[] words = line.split(" ", -1);
        if (words.length == 1) {
            String slash = sender instanceof Player ? "/" : "";
            return known.keySet().stream()
                    .filter(name ->
                            name.startsWith(key(line)) && known.get(name).testPermissionSilent(sender))
                    .map(slash::concat)
                    .toList();
        }
        Command command = getCommand(words[0]);
        if (command == null || !command.testPermissionSilent(sender)) return null;
        return command.tabComplete(sender, words[0], Arrays.copyOfRange(words, 1, words.length), target);
    }

    @Override
    public Command getCommand(String name) {
        return known.get(key(name));
    }

    @Override
    public Map<String, Command> getKnownCommands() {
        return known;
    }

    @Override
    public void clearCommands() {
        known.values().forEach(command -> command.unregister(this));
        known.clear();
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static Command newPluginCommand(String name, Plugin plugin) {
        try {
            Constructor<PluginCommand> hidden = PluginCommand.class.getDeclaredConstructor(String.class, Plugin.class);
            hidden.setAccessible(true);
            return hidden.newInstance(name, plugin);
        } catch (ReflectiveOperationException error) {
            throw new IllegalStateException(error);
        }
    }
}
