package bbmc.mockbukkit;

import bbmc.sim.plugins.AnnotatedListeners;
import bbmc.sim.plugins.PluginCalls;
import bbmc.sim.plugins.PluginJars;
import bbmc.sim.plugins.PluginLifecycle;
import java.io.File;
import org.bukkit.Bukkit;
import org.bukkit.event.Event;
import org.bukkit.event.Listener;
import org.bukkit.plugin.InvalidPluginException;
import org.bukkit.plugin.Plugin;
import org.mockbukkit.mockbukkit.ServerMock;
import org.mockbukkit.mockbukkit.exception.PluginLoadException;
import org.mockbukkit.mockbukkit.plugin.PluginManagerMock;
import org.mockbukkit.mockbukkit.plugin.lifecycle.event.LifecycleEventRunnerMock;

/** MockBukkit's own keeps every event, rethrows handlers' errors, and gives plugins temporary data folders. */
public final class MockPluginManager extends PluginManagerMock {
    private final PluginJars jars;

    MockPluginManager(ServerMock server, PluginJars jars) {
        super(server);
        this.jars = jars;
    }

    @Override
    public Plugin loadPlugin(File jar) {
        try {
            return jars.load(jar);
        } catch (InvalidPluginException error) {
            throw new PluginLoadException(error.getMessage(), error);
        }
    }

    @Override
    public Plugin[] loadPlugins(File folder) {
        return jars.loadFolder(folder);
    }

    @Override
    protected synchronized void addCommandsFrom(Plugin plugin) {
        // Paper registers them at each enabling.
    }

    @Override
    public void registerEvents(Listener listener, Plugin plugin) {
        // MockBukkit's way needs all of Maven's resolver on the class path.
        AnnotatedListeners.register(listener, plugin);
    }

    @Override
    public void callEvent(Event event) {
        PluginCalls.fire(event);
    }

    @Override
    public void enablePlugin(Plugin plugin) {
        PluginLifecycle.enable(plugin);
    }

    @Override
    public void disablePlugin(Plugin plugin) {
        PluginLifecycle.disable(plugin);
        Bukkit.getServicesManager().unregisterAll(plugin);
        Bukkit.getMessenger().unregisterIncomingPluginChannel(plugin);
        Bukkit.getMessenger().unregisterOutgoingPluginChannel(plugin);
        LifecycleEventRunnerMock.INSTANCE.unregisterAllEventHandlersFor(plugin);
    }

    @Override
    public void disablePlugins() {
        PluginLifecycle.disableAll();
    }
}
