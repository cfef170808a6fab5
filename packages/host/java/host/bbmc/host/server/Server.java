package bbmc.host.server;

import java.io.File;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** The running {@code org.bukkit.Server}. */
public record Server(Object object) {
    Object part(String getter) {
        return Reflect.call(object, getter);
    }

    Object pluginManager() {
        return part("getPluginManager");
    }

    void each(String getter, String method, Object... args) {
        for (Object item : (Collection<?>) part(getter)) Reflect.call(item, method, args);
    }

    Object constant(String className, String field) throws ReflectiveOperationException {
        return type(className).getField(field).get(null);
    }

    public Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(name, false, object.getClass().getClassLoader());
    }

    public boolean isFolia() {
        try {
            return type("io.papermc.paper.threadedregions.RegionizedServer") != null;
        } catch (ClassNotFoundException other) {
            return false;
        }
    }

    /** What runs tasks on the server thread between ticks, or null on a server that has no such thing. */
    public Executor executor() {
        try {
            return !isFolia() && Reflect.call(object, "getServer") instanceof Executor executor ? executor : null;
        } catch (UnsupportedOperationException other) {
            return null;
        }
    }

    public void everyTick(JavaPlugin owner, Runnable task) {
        if (isFolia()) {
            Consumer<Object> each = scheduled -> task.run();
            Reflect.call(
                    Reflect.call(object, "getGlobalRegionScheduler"), "runAtFixedRate", owner.object(), each, 1L, 1L);
        } else {
            Reflect.call(Reflect.call(object, "getScheduler"), "runTaskTimer", owner.object(), task, 1L, 1L);
        }
    }

    public JavaPlugin loadPlugin(File jar) {
        Object loaded = Reflect.call(pluginManager(), "loadPlugin", jar);
        if (loaded == null) throw new IllegalStateException("The server does not take " + jar + " for a plugin.");
        return new JavaPlugin(loaded);
    }

    public boolean hasPlugin(String name) {
        return Reflect.call(pluginManager(), "getPlugin", name) != null;
    }

    public List<World> worlds() {
        return ((Collection<?>) part("getWorlds")).stream().map(World::new).toList();
    }

    /** A setting of bukkit.yml, or null. */
    String setting(String path) {
        try {
            return (String) Reflect.call(Reflect.get(object, "configuration"), "getString", path);
        } catch (ReflectiveOperationException | UnsupportedOperationException notCraftBukkit) {
            return null;
        }
    }

    public boolean isPrimaryThread() {
        return (Boolean) part("isPrimaryThread");
    }

    /** Only Paper can tell. */
    public boolean isStopping() {
        try {
            return (Boolean) part("isStopping");
        } catch (UnsupportedOperationException other) {
            return false;
        }
    }

    public void shutdown() {
        Reflect.call(object, "shutdown");
    }
}
