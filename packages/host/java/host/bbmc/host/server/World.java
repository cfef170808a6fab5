package bbmc.host.server;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** A loaded {@code org.bukkit.World}. */
public record World(Object object) {
    /** Has the host's plugin hear of each world that opens, before its first chunk. */
    public static void onInit(JavaPlugin host, Consumer<World> handler) {
        Listeners.monitor(
                host,
                "org.bukkit.event.world.WorldInitEvent",
                event -> handler.accept(new World(Reflect.call(event, "getWorld"))));
    }

    /** The plugin that a setting of this world in bukkit.yml names, or null. */
    public String configuredPlugin(Server server, String setting) {
        String value = server.setting("worlds." + name() + "." + setting);
        return value == null ? null : value.split(":", 2)[0];
    }

    public boolean has(String getter) {
        return Reflect.call(object, getter) != null;
    }

    public String name() {
        return (String) Reflect.call(object, "getName");
    }

    /** Its generator, biome provider and populators, as far as this server has such things. */
    public List<Object> makers() {
        List<Object> makers = new ArrayList<>();
        for (String getter : List.of("getGenerator", "getBiomeProvider", "getPopulators")) {
            try {
                Object maker = Reflect.call(object, getter);
                if (maker instanceof Collection<?> several) makers.addAll(several);
                else if (maker != null) makers.add(maker);
            } catch (RuntimeException absent) {
                continue;
            }
        }
        return makers;
    }
}
