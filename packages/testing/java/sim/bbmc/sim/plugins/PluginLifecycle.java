package bbmc.sim.plugins;

import bbmc.sim.SimulatedServer;
import bbmc.sim.output.Log;
import java.io.IOException;
import java.util.logging.Level;
import org.bukkit.Bukkit;
import org.bukkit.event.HandlerList;
import org.bukkit.event.server.PluginDisableEvent;
import org.bukkit.event.server.PluginEnableEvent;
import org.bukkit.permissions.Permissible;
import org.bukkit.permissions.Permission;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.PluginLoadOrder;
import org.bukkit.plugin.java.JavaPlugin;

/** Enables and disables plugins. A plugin that throws is logged, and the server goes on. */
public final class PluginLifecycle {
    private PluginLifecycle() {}

    /** As on Paper, only the plugins that the server itself enables get their declared permissions. */
    public static void enableAll(PluginLoadOrder stage) {
        for (Plugin plugin : Bukkit.getPluginManager().getPlugins()) {
            if (plugin.getPluginMeta().getLoadOrder() == stage && !Bukkit.isStopping()) {
                addDeclaredPermissions(plugin);
                Bukkit.getPluginManager().enablePlugin(plugin);
            }
        }
    }

    /** Only what the plugins' descriptions list comes back. */
    public static void reloadPermissions() {
        Bukkit.getPluginManager().clearPermissions();
        for (Plugin plugin : Bukkit.getPluginManager().getPlugins()) addDeclaredPermissions(plugin);
        Bukkit.getOnlinePlayers().forEach(Permissible::recalculatePermissions);
    }

    private static void addDeclaredPermissions(Plugin plugin) {
        for (Permission permission : plugin.getPluginMeta().getPermissions()) {
            if (Bukkit.getPluginManager().getPermission(permission.getName()) == null)
                Bukkit.getPluginManager().addPermission(permission);
        }
    }

    public static void enable(Plugin plugin) {
        if (plugin.isEnabled()) return;
        String name = plugin.getPluginMeta().getDisplayName();
        ((SimulatedServer) Bukkit.getServer()).registerDeclaredCommands(plugin);
        plugin.getLogger().info("Enabling " + name);
        if (plugin.getClass().getClassLoader() instanceof PluginJarLoader loader) loader.share();
        try {
            ((JavaPlugin) plugin).setEnabled(true);
        } catch (Throwable error) {
            Log.SERVER.log(Level.SEVERE, "Error while enabling " + name, error);
            Bukkit.getPluginManager().disablePlugin(plugin);
            return;
        }
        new PluginEnableEvent(plugin).callEvent();
    }

    public static void disable(Plugin plugin) {
        if (!plugin.isEnabled()) return;
        String name = plugin.getPluginMeta().getDisplayName();
        plugin.getLogger().info("Disabling " + name);
        new PluginDisableEvent(plugin).callEvent();
        try {
            ((JavaPlugin) plugin).setEnabled(false);
        } catch (Throwable error) {
            Log.SERVER.log(Level.SEVERE, "Error while disabling " + name, error);
        }
        Bukkit.getScheduler().cancelTasks(plugin);
        HandlerList.unregisterAll(plugin);
        try {
            // Paper closes it too, so a plugin that is enabled again can load no further class or resource.
            if (plugin.getClass().getClassLoader() instanceof PluginJarLoader loader) loader.close();
        } catch (IOException error) {
            Log.SERVER.log(Level.WARNING, "Could not close the jar of " + name, error);
        }
    }

    /** Last first, so that a plugin's dependencies outlive it. */
    public static void disableAll() {
        Plugin[] plugins = Bukkit.getPluginManager().getPlugins();
        for (int i = plugins.length - 1; i >= 0; i--) Bukkit.getPluginManager().disablePlugin(plugins[i]);
    }
}
