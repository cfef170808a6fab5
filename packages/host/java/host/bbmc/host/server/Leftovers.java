package bbmc.host.server;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Takes out of the server whatever a plugin still has there: what it registered through Bukkit's own methods, and
 * everything if its JavaScript can no longer run.
 */
public final class Leftovers {
    private Leftovers() {}

    /** @param isItsCode whether an object is implemented by the JavaScript that is stopping */
    public static void remove(JavaPlugin owner, Predicate<Object> isItsCode) {
        Server server = owner.server();
        Object plugin = owner.object();
        List<Step> steps = new ArrayList<>();
        steps.add(() -> Reflect.callAs(server.type("org.bukkit.event.HandlerList"), null, "unregisterAll", plugin));
        for (String scheduler : List.of("getScheduler", "getGlobalRegionScheduler", "getAsyncScheduler")) {
            steps.add(() -> Reflect.call(server.part(scheduler), "cancelTasks", plugin));
        }
        steps.add(() -> Reflect.call(server.part("getServicesManager"), "unregisterAll", plugin));
        steps.add(() -> Reflect.call(server.part("getMessenger"), "unregisterIncomingPluginChannel", plugin));
        steps.add(() -> Reflect.call(server.part("getMessenger"), "unregisterOutgoingPluginChannel", plugin));
        steps.add(() -> server.each("getWorlds", "removePluginChunkTickets", plugin));
        steps.add(() -> LifecycleHandlers.remove(owner));
        steps.add(() -> new Commands(owner).remove(isItsCode));
        steps.add(() -> Serializables.unregister(owner, isItsCode));
        steps.add(() -> Serializables.forgetConfig(owner, isItsCode));
        for (Step step : steps) Step.attempt(owner, step);
    }
}
