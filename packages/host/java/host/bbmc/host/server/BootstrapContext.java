package bbmc.host.server;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Paper's {@code BootstrapContext} for one plugin. Paper makes one only for the companion jar. This one names the
 * plugin, and shares the companion's lifecycle manager: Paper drops the handlers of a plugin that it disables, and
 * these must outlive that.
 */
public final class BootstrapContext {
    private static final String TYPE = "io.papermc.paper.plugin.bootstrap.BootstrapContext";
    private static final String LOGGER = "net.kyori.adventure.text.logger.slf4j.ComponentLogger";

    private final Description plugin;
    private final Object log;
    private final Object object;

    public BootstrapContext(Object companion, ClassLoader loader, Description plugin) throws ClassNotFoundException {
        this.plugin = plugin;
        log = Reflect.callAs(loader.loadClass(LOGGER), null, "logger", plugin.logPrefix());
        Class<?> type = loader.loadClass(TYPE);
        object = Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> switch (method.getName()) {
                    case "getPluginMeta", "getConfiguration" -> plugin.object();
                    case "getLogger" -> log;
                    case "getPluginSource" -> plugin.jar().toPath();
                    case "getDataDirectory" -> ((Path) method.invoke(companion)).resolveSibling(plugin.name());
                    case "equals" -> self == args[0];
                    case "toString" -> "the bootstrap of " + plugin.name();
                    default -> method.invoke(companion, args);
                });
    }

    /** The API's own types do not tell, since the simulated servers have them too. */
    public static boolean existsOn(Server server) {
        try {
            return server.type("io.papermc.paper.plugin.bootstrap.PluginBootstrapContextImpl") != null;
        } catch (ClassNotFoundException other) {
            return false;
        }
    }

    public Object object() {
        return object;
    }

    /** Paper connects java.util.logging to its log only after the bootstrap phase. */
    public Logger logger() {
        return new Logger(plugin.name(), null) {
            @Override
            public void log(LogRecord record) {
                Level level = record.getLevel();
                String method = level == Level.SEVERE ? "error" : level == Level.WARNING ? "warn" : "info";
                if (isLoggable(level)) Reflect.call(log, method, record.getMessage());
            }
        };
    }

    /** Has the commands and data packs that a handler gives to this event named after the plugin. */
    public void claim(Object event) {
        try {
            Reflect.call(event, "setOwner", object);
        } catch (UnsupportedOperationException hasNoOwner) {
            // Registry entries bring their own names.
        }
    }

    public static boolean offersCommands(Object event) {
        try {
            return Types.has(Reflect.call(event, "registrar"), "io.papermc.paper.command.brigadier.Commands");
        } catch (UnsupportedOperationException hasNoRegistrar) {
            return false;
        }
    }

    public void removeCommands(JavaPlugin companionPlugin) {
        Step.attempt(companionPlugin, () -> new Brigadier(companionPlugin).removeRegisteredFor(plugin.object()));
    }
}
