package bbmc.sim.plugins;

import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.bukkit.Bukkit;
import org.bukkit.event.Event;
import org.bukkit.event.EventException;
import org.bukkit.event.EventHandler;
import org.bukkit.event.Listener;
import org.bukkit.plugin.EventExecutor;
import org.bukkit.plugin.Plugin;

/** Registers the {@code @EventHandler} methods of a Java plugin's listener. */
public final class AnnotatedListeners {
    private AnnotatedListeners() {}

    public static void register(Listener listener, Plugin plugin) {
        Set<Method> methods = new LinkedHashSet<>(List.of(listener.getClass().getMethods()));
        methods.addAll(List.of(listener.getClass().getDeclaredMethods()));
        for (Method method : methods) {
            EventHandler handler = method.getAnnotation(EventHandler.class);
            if (handler == null || method.isSynthetic()) continue;
            if (method.getParameterCount() != 1 || !Event.class.isAssignableFrom(method.getParameterTypes()[0])) {
                plugin.getLogger().severe(method + " is marked @EventHandler, and does not take one event");
                continue;
            }
            Class<? extends Event> type = method.getParameterTypes()[0].asSubclass(Event.class);
            Bukkit.getPluginManager()
                    .registerEvent(
                            type,
                            listener,
                            handler.priority(),
                            calling(method, type),
                            plugin,
                            handler.ignoreCancelled());
        }
    }

    private static EventExecutor calling(Method method, Class<? extends Event> type) {
        method.setAccessible(true);
        return (listener, event) -> {
            try {
                if (type.isInstance(event)) method.invoke(listener, event);
            } catch (ReflectiveOperationException error) {
                throw new EventException(Objects.requireNonNullElse(error.getCause(), error), method.toString());
            }
        };
    }
}
