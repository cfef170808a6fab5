package bbmc.plugin;

import java.io.InputStream;
import java.util.List;
import java.util.function.BiFunction;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.generator.BiomeProvider;
import org.bukkit.generator.ChunkGenerator;
import org.bukkit.plugin.java.JavaPlugin;

/**
 * The main class of every plugin jar, under a name of its own. It only passes the server's calls on to the host.
 * Copies of it are in jars that must load on every later release, so it knows nothing of the host but bbmc.Door.
 */
public final class Template extends JavaPlugin {
    private final BiFunction<String, Object[], Object> host = findHost();

    /**
     * The server constructs every plugin before any onLoad, and the next one may need the classes of this one's events.
     */
    public Template() {
        ask("load", this);
    }

    @SuppressWarnings("unchecked")
    private static BiFunction<String, Object[], Object> findHost() {
        try {
            // Paperclip's class loader skips the class path, so this plugin's own loader cannot see the door.
            Class<?> door = ClassLoader.getSystemClassLoader().loadClass("bbmc.Door");
            return (BiFunction<String, Object[], Object>) door.getField("host").get(null);
        } catch (ReflectiveOperationException absent) {
            return null;
        }
    }

    private Object ask(String request, Object... args) {
        return host == null ? null : host.apply(request, args);
    }

    @Override
    public void onEnable() {
        if (host != null) {
            ask("enable", this);
            return;
        }
        getLogger()
                .severe("This plugin needs bbmc: start the server with \"bbmc run SERVER.jar\" in place of \"java -jar"
                        + " SERVER.jar\".");
        getServer().getPluginManager().disablePlugin(this);
    }

    @Override
    public void onDisable() {
        ask("disable", this);
    }

    @Override
    public InputStream getResource(String name) {
        Object answer = ask("resource", this, name);
        if (answer == null) return super.getResource(name);
        return answer instanceof InputStream ? (InputStream) answer : null;
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] args) {
        return Boolean.TRUE.equals(ask("command", this, sender, command, label, args));
    }

    @Override
    @SuppressWarnings("unchecked")
    public List<String> onTabComplete(CommandSender sender, Command command, String label, String[] args) {
        return (List<String>) ask("complete", this, sender, command, label, args);
    }

    @Override
    public ChunkGenerator getDefaultWorldGenerator(String world, String id) {
        return (ChunkGenerator) ask("generator", this, world, id);
    }

    @Override
    public BiomeProvider getDefaultBiomeProvider(String world, String id) {
        return (BiomeProvider) ask("biomeProvider", this, world, id);
    }
}
