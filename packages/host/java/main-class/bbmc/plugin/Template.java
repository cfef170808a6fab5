package bbmc.plugin;

import java.io.InputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.logging.Logger;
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
        if (host == null && getResource("bbmc/runtime/about.properties") != null) startOwnBbmc();
        ask("load", this);
    }

    /** Only a standalone jar has the class. The call returns only if the server has to go on without bbmc. */
    private void startOwnBbmc() {
        try {
            Class.forName("bbmc.entry.Entry").getMethod("start", Logger.class).invoke(null, getLogger());
        } catch (ReflectiveOperationException damaged) {
            getLogger().severe("This plugin's jar is damaged: " + damaged);
        }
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
        String remedy = Boolean.getBoolean("bbmc.drop-in.tried")
                ? ", which could not start. The log above says why."
                : ". Put bbmc.jar into the plugins folder, and restart the server.";
        getLogger().severe("This plugin needs bbmc" + remedy);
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
