package bbmc.plugin;

import io.papermc.paper.plugin.bootstrap.BootstrapContext;
import io.papermc.paper.plugin.bootstrap.PluginBootstrap;
import java.util.function.BiFunction;

/** The bootstrapper of the companion jar, which gives Paper's bootstrap phase to the host. */
public final class Bootstrapper implements PluginBootstrap {
    @Override
    @SuppressWarnings("unchecked")
    public void bootstrap(BootstrapContext context) {
        BiFunction<String, Object[], Object> host;
        try {
            Class<?> door = ClassLoader.getSystemClassLoader().loadClass("bbmc.Door");
            host = (BiFunction<String, Object[], Object>) door.getField("host").get(null);
        } catch (ReflectiveOperationException absent) {
            // A crash has left the jar behind, and the server now runs without bbmc.
            return;
        }
        host.apply("bootstrap", new Object[] {context, getClass().getClassLoader()});
    }
}
