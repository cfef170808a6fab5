package bbmc.bench.driver;

import bbmc.bench.Engine;
import bbmc.bench.Script;
import java.util.function.Consumer;
import org.bukkit.Bukkit;
import org.bukkit.event.Event;
import org.bukkit.event.EventPriority;
import org.bukkit.event.Listener;
import org.bukkit.plugin.EventExecutor;
import org.bukkit.plugin.Plugin;

/** The least that a scripting plugin must do to give an engine its events. */
record Embedded(Plugin plugin, Engine engine) implements Script, Listener {
    @Override
    public double run(String workload, int count) throws Exception {
        return engine.run(workload, count);
    }

    @Override
    public void listen(String eventClass, String name) throws Exception {
        Class<? extends Event> type = Class.forName(eventClass).asSubclass(Event.class);
        boolean helped = Boolean.getBoolean("bench.helpers") && !(engine instanceof JavaPluginCode);
        Consumer<Object> handler = helped ? new Helpers(engine, type).handler(name) : engine.handler(name);
        EventExecutor executor = (listener, event) -> {
            if (type.isInstance(event)) handler.accept(event);
        };
        Bukkit.getPluginManager().registerEvent(type, this, EventPriority.NORMAL, executor, plugin);
    }
}
