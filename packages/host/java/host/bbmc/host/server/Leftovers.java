package bbmc.host.server;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;

/**
 * Takes out of the server whatever a plugin still has there: what it registered through Bukkit's own methods, and
 * everything if its JavaScript can no longer run.
 */
public final class Leftovers {
  private final Server server;
  private final Object plugin;

  private interface Step {
    void run() throws ReflectiveOperationException;
  }

  private Leftovers(JavaPlugin owner) {
    server = owner.server();
    plugin = owner.object();
  }

  public static void remove(JavaPlugin owner) {
    for (Step step : new Leftovers(owner).steps()) {
      try {
        step.run();
      } catch (ReflectiveOperationException | RuntimeException | LinkageError absent) {
        // No server has all of these.
        owner.logger().log(Level.FINE, "A step of the clean-up does not apply to this server", absent);
      }
    }
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    steps.add(() -> Reflect.callAs(server.type("org.bukkit.event.HandlerList"), null, "unregisterAll", plugin));
    for (String scheduler : List.of("getScheduler", "getGlobalRegionScheduler", "getAsyncScheduler")) {
      steps.add(() -> Reflect.call(part(scheduler), "cancelTasks", plugin));
    }
    steps.add(() -> Reflect.call(part("getServicesManager"), "unregisterAll", plugin));
    steps.add(() -> Reflect.call(part("getMessenger"), "unregisterIncomingPluginChannel", plugin));
    steps.add(() -> Reflect.call(part("getMessenger"), "unregisterOutgoingPluginChannel", plugin));
    steps.add(() -> each("getWorlds", "removePluginChunkTickets", plugin));
    steps.add(this::removeCommands);
    return steps;
  }

  private void removeCommands() throws ClassNotFoundException {
    Class<?> owned = server.type("org.bukkit.command.PluginIdentifiableCommand");
    Object commandMap = part("getCommandMap");
    Map<?, ?> known = (Map<?, ?>) Reflect.call(commandMap, "getKnownCommands");
    boolean removed = false;
    // Paper's map is a view of its Brigadier tree, so it is changed only through remove.
    for (Object label : known.keySet().toArray()) {
      Object command = known.get(label);
      if (!owned.isInstance(command) || Reflect.callAs(owned, command, "getPlugin") != plugin)
        continue;
      known.remove(label);
      removed = true;
    }
    if (removed)
      each("getOnlinePlayers", "updateCommands");
  }

  private Object part(String getter) {
    return Reflect.call(server.object(), getter);
  }

  private void each(String getter, String method, Object... args) {
    for (Object item : (Collection<?>) part(getter)) Reflect.call(item, method, args);
  }
}
