package bbmc.host.plugins;

import bbmc.host.bootstrap.Bootstraps;
import bbmc.host.server.JavaPlugin;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** The bbmc plugins that the server has loaded, by name in any case. */
public final class Plugins {
    final GuestServices guests;
    private final Bootstraps bootstraps;
    private final Map<String, HostedPlugin> byName = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);

    public Plugins(GuestServices guests, Bootstraps bootstraps) {
        this.guests = guests;
        this.bootstraps = bootstraps;
    }

    /** Takes the plugin on if it is new. */
    public HostedPlugin of(JavaPlugin plugin) {
        HostedPlugin known = byName.get(plugin.name());
        if (known != null && known.plugin.object() == plugin.object()) return known;
        if (known != null) known.forget();
        HostedPlugin added = new HostedPlugin(plugin, guests, bootstraps);
        byName.put(plugin.name(), added);
        return added;
    }

    /** Swaps in the code of a plugin whose source was saved, once it is ready. The server thread does not wait for it. */
    public Preparation reloadWhenReady(String name) {
        Preparation preparation = new Preparation();
        preparation.code.thenRun(() -> guests.pump().later(() -> {
            HostedPlugin saved = byName.get(name);
            if (saved == null || saved.isTurnedOff()) {
                guests.discard(preparation);
                return;
            }
            String problem = saved.reload(preparation);
            if (problem != null) saved.plugin.logger().severe(notReloaded(saved, problem));
            else if (saved.guest() != null) saved.plugin.logger().info("Reloaded " + name + ".");
        }));
        return preparation;
    }

    static String notReloaded(HostedPlugin plugin, String problem) {
        return problem + "\n" + plugin.plugin.name() + " was not reloaded"
                + (plugin.guest() == null ? "." : ", and its old code keeps running.");
    }

    HostedPlugin named(String name) {
        return byName.get(name);
    }

    Collection<HostedPlugin> all() {
        return byName.values();
    }
}
