package bbmc.host.server;

import java.io.File;
import java.util.logging.Logger;

/** The server's own object for a plugin: an instance of the main class in the plugin's jar. */
public record JavaPlugin(Object object) {
    private Object call(String name, Object... args) {
        return Reflect.callAs(object.getClass().getSuperclass(), object, name, args);
    }

    public String name() {
        return (String) call("getName");
    }

    public Logger logger() {
        return (Logger) call("getLogger");
    }

    public Server server() {
        return new Server(call("getServer"));
    }

    public ClassLoader loader() {
        return object.getClass().getClassLoader();
    }

    Object description() {
        return call("getDescription");
    }

    public boolean isEnabled() {
        return (Boolean) call("isEnabled");
    }

    /** The jar as the owner installed it, and not the copy that Paper makes when it remaps one. */
    public File jar() {
        File file = ((File) call("getFile")).getAbsoluteFile();
        File folder = file.getParentFile();
        return folder.getName().equals(".paper-remapped") ? new File(folder.getParentFile(), file.getName()) : file;
    }

    public void enable() {
        Reflect.call(server().pluginManager(), "enablePlugin", object);
    }

    /** Disables it, and leaves its classes to other plugins, which the server's own disablePlugin would not. */
    public void suspend() {
        if (!isEnabled()) return;
        Server server = server();
        try {
            Class<?> event = server.type("org.bukkit.event.server.PluginDisableEvent");
            Object disabled = event.getConstructor(server.type("org.bukkit.plugin.Plugin"))
                    .newInstance(object);
            Reflect.call(server.pluginManager(), "callEvent", disabled);
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException(missing);
        } finally {
            call("setEnabled", false);
        }
    }
}
