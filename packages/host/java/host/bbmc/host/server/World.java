package bbmc.host.server;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** A loaded {@code org.bukkit.World}. The name, the seed and the heights can be had of a {@code WorldInfo} too. */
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

    public long seed() {
        return (Long) Reflect.call(object, "getSeed");
    }

    /** Worlds started at 0 until Minecraft 1.17. */
    public int minHeight() {
        try {
            return (Integer) Reflect.call(object, "getMinHeight");
        } catch (UnsupportedOperationException older) {
            return 0;
        }
    }

    public int maxHeight() {
        return (Integer) Reflect.call(object, "getMaxHeight");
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
