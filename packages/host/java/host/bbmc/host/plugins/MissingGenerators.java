package bbmc.host.plugins;

import bbmc.host.server.JavaPlugin;
import bbmc.host.server.World;
import java.util.Map;

/**
 * When the plugin that bukkit.yml names cannot give a world its generator, the server logs that and goes on with
 * Minecraft's own, whose chunks then stay for good. If a fault is the cause, this stops the server instead.
 */
public final class MissingGenerators {
    private static final Map<String, String> GETTERS =
            Map.of("generator", "getGenerator", "biome-provider", "getBiomeProvider");

    private MissingGenerators() {}

    public static void watch(JavaPlugin host, Plugins plugins) {
        World.onInit(
                host,
                world -> GETTERS.forEach((setting, getter) -> {
                    String name = world.configuredPlugin(host.server(), setting);
                    HostedPlugin named = name == null ? null : plugins.named(name);
                    if (named == null || !named.hasFailedToSupply(world.name()) || world.has(getter)) return;
                    named.plugin
                            .logger()
                            .severe("It did not give the world " + world.name() + " the " + setting
                                    + " that bukkit.yml names. The server is stopping, so that the world is not "
                                    + "explored without it. Mend the plugin, or take that setting out.");
                    host.server().shutdown();
                }));
    }
}
