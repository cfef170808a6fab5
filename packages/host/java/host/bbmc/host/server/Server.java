package bbmc.host.server;

import java.io.File;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** The running {@code org.bukkit.Server}. */
public record Server(Object object) {
  Object pluginManager() {
    return Reflect.call(object, "getPluginManager");
  }

  Class<?> type(String name) throws ClassNotFoundException {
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
      Reflect.call(Reflect.call(object, "getGlobalRegionScheduler"), "runAtFixedRate", owner.object(), each, 1L, 1L);
    } else {
      Reflect.call(Reflect.call(object, "getScheduler"), "runTaskTimer", owner.object(), task, 1L, 1L);
    }
  }

  public void loadPlugin(File jar) {
    Object loaded = Reflect.call(pluginManager(), "loadPlugin", jar);
    if (loaded == null)
      throw new IllegalStateException("The server does not take " + jar + " for a plugin.");
    new JavaPlugin(loaded).enable();
  }

  public boolean hasWorld(String name) {
    return Reflect.call(object, "getWorld", name) != null;
  }

  public void shutdown() {
    Reflect.call(object, "shutdown");
  }
}
