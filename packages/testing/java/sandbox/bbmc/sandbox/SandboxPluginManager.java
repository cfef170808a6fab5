package bbmc.sandbox;

import bbmc.sim.plugins.AnnotatedListeners;
import bbmc.sim.plugins.PluginCalls;
import bbmc.sim.plugins.PluginJars;
import bbmc.sim.plugins.PluginLifecycle;
import java.io.File;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bukkit.event.Event;
import org.bukkit.event.EventPriority;
import org.bukkit.event.HandlerList;
import org.bukkit.event.Listener;
import org.bukkit.permissions.Permission;
import org.bukkit.plugin.EventExecutor;
import org.bukkit.plugin.IllegalPluginAccessException;
import org.bukkit.plugin.InvalidPluginException;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.PluginManager;
import org.bukkit.plugin.RegisteredListener;

public abstract class SandboxPluginManager implements PluginManager {
    private final List<Plugin> plugins = new CopyOnWriteArrayList<>();
    private final Map<String, Permission> permissions = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
    private final PluginJars jars;

    static native SandboxPluginManager create(PluginJars jars);

    SandboxPluginManager(PluginJars jars) {
        this.jars = jars;
    }

    void add(Plugin plugin) {
        plugins.add(plugin);
        plugin.onLoad();
    }

    @Override
    public Plugin loadPlugin(File jar) throws InvalidPluginException {
        return jars.load(jar);
    }

    @Override
    public Plugin[] loadPlugins(File folder) {
        return jars.loadFolder(folder);
    }

    @Override
    public Plugin[] getPlugins() {
        return plugins.toArray(Plugin[]::new);
    }

    @Override
    public Plugin getPlugin(String name) {
        return plugins.stream()
                .filter(plugin -> plugin.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean isPluginEnabled(String name) {
        return isPluginEnabled(getPlugin(name));
    }

    @Override
    public boolean isPluginEnabled(Plugin plugin) {
        return plugins.contains(plugin) && plugin.isEnabled();
    }

    @Override
    public void enablePlugin(Plugin plugin) {
        PluginLifecycle.enable(plugin);
    }

    @Override
    public void disablePlugin(Plugin plugin) {
        PluginLifecycle.disable(plugin);
    }

    @Override
    public void disablePlugins() {
        PluginLifecycle.disableAll();
    }

    @Override
    public void clearPlugins() {
        disablePlugins();
        plugins.clear();
    }

    @Override
    public void clearPermissions() {
        permissions.clear();
    }

    @Override
    public void callEvent(Event event) {
        PluginCalls.fire(event);
    }

    @Override
    public void registerEvent(
            Class<? extends Event> type,
            Listener listener,
            EventPriority priority,
            EventExecutor executor,
            Plugin plugin) {
        registerEvent(type, listener, priority, executor, plugin, false);
    }

    @Override
    public void registerEvent(
            Class<? extends Event> type,
            Listener listener,
            EventPriority priority,
            EventExecutor executor,
            Plugin plugin,
            boolean ignoreCancelled) {
        PluginCalls.requireEnabled(plugin, "a listener");
        handlersOf(type).register(new RegisteredListener(listener, executor, priority, plugin, ignoreCancelled));
    }

    @Override
    public void registerEvents(Listener listener, Plugin plugin) {
        AnnotatedListeners.register(listener, plugin);
    }

    @Override
    public Permission getPermission(String name) {
        return permissions.get(name);
    }

    @Override
    public Set<Permission> getPermissions() {
        return new LinkedHashSet<>(permissions.values());
    }

    @Override
    public void addPermission(Permission permission) {
        if (permissions.putIfAbsent(permission.getName(), permission) != null) {
            throw new IllegalArgumentException("The permission " + permission.getName() + " is already defined");
        }
    }

    @Override
    public void removePermission(Permission permission) {
        removePermission(permission.getName());
    }

    @Override
    public void removePermission(String name) {
        permissions.remove(name);
    }

    @Override
    public Set<Permission> getDefaultPermissions(boolean op) {
        Set<Permission> defaults = getPermissions();
        defaults.removeIf(permission -> !permission.getDefault().getValue(op));
        return defaults;
    }

    @Override
    public void recalculatePermissionDefaults(Permission permission) {
        // Nothing is cached.
    }

    private static HandlerList handlersOf(Class<? extends Event> type) {
        for (Class<?> owner = type; owner != Event.class; owner = owner.getSuperclass()) {
            try {
                Method getter = owner.getDeclaredMethod("getHandlerList");
                getter.setAccessible(true);
                return (HandlerList) getter.invoke(null);
            } catch (NoSuchMethodException inherited) {
                continue;
            } catch (ReflectiveOperationException error) {
                throw new IllegalPluginAccessException(owner.getName() + ".getHandlerList failed: " + error.getCause());
            }
        }
        throw new IllegalPluginAccessException(type.getName() + " has no static getHandlerList method");
    }
}
