package bbmc.host.server;

import java.lang.reflect.Proxy;
import java.util.function.Consumer;

/** How the host's own plugin listens to the server. */
final class Listeners {
    private Listeners() {}

    /** Has the handler see each event of a class, after the plugins have. */
    static void monitor(JavaPlugin host, String eventClass, Consumer<Object> handler) {
        Step.attempt(host, () -> {
            Server server = host.server();
            Class<?>[] types = {server.type("org.bukkit.event.Listener"), server.type("org.bukkit.plugin.EventExecutor")
            };
            Object listener = Proxy.newProxyInstance(types[0].getClassLoader(), types, (self, method, args) -> {
                if (method.getDeclaringClass() == Object.class)
                    return method.getName().equals("equals") ? self == args[0] : method.invoke(handler);
                handler.accept(args[1]);
                return null;
            });
            Reflect.call(
                    server.pluginManager(),
                    "registerEvent",
                    server.type(eventClass),
                    listener,
                    server.constant("org.bukkit.event.EventPriority", "MONITOR"),
                    listener,
                    host.object());
        });
    }
}
