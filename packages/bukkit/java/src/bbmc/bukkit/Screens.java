package bbmc.bukkit;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.bukkit.entity.HumanEntity;
import org.bukkit.event.Event;
import org.bukkit.event.Listener;
import org.bukkit.event.player.PlayerQuitEvent;
import org.bukkit.event.server.PluginDisableEvent;
import org.bukkit.plugin.EventExecutor;
import org.bukkit.plugin.Plugin;

/**
 * All that one run of a plugin has on players' screens: menus, sidebars and boss bars. Each is taken away when its
 * player leaves or the plugin stops. That is done here because a plugin that a fault has stopped runs no JavaScript.
 * Every server announces the end of a plugin while its listeners still work.
 */
public final class Screens implements Listener, EventExecutor {
    private final Plugin plugin;
    private final Map<Runnable, HumanEntity> shown = Collections.synchronizedMap(new IdentityHashMap<>());
    private volatile boolean ended;

    public Screens(Plugin plugin) {
        this.plugin = plugin;
    }

    @Override
    public void execute(Listener listener, Event event) {
        if (event instanceof PluginDisableEvent disabled && disabled.getPlugin() == plugin) end();
        if (event instanceof PlayerQuitEvent quit) takeAway(quit.getPlayer());
    }

    public boolean hasEnded() {
        return ended;
    }

    public void end() {
        ended = true;
        takeAway(null);
    }

    /** Call it before showing something, and show nothing if it gives false. */
    boolean add(HumanEntity player, Runnable removal) {
        shown.put(removal, player);
        if (ended) shown.remove(removal);
        return !ended;
    }

    /** Runs a removal now, unless it has run. */
    public void remove(Runnable removal) {
        if (shown.remove(removal) != null) removal.run();
    }

    void forget(Runnable removal) {
        shown.remove(removal);
    }

    /** With null, from every player. */
    private void takeAway(HumanEntity player) {
        List<Map.Entry<Runnable, HumanEntity>> due = new ArrayList<>();
        shown.forEach((removal, owner) -> {
            if (player == null || owner.getUniqueId().equals(player.getUniqueId())) due.add(Map.entry(removal, owner));
        });
        for (Map.Entry<Runnable, HumanEntity> each : due) {
            try {
                removeOnAnyThread(each.getKey(), each.getValue());
            } catch (RuntimeException | LinkageError failure) {
                plugin.getLogger().log(Level.SEVERE, "A menu or a bar could not be taken away.", failure);
            }
        }
    }

    private void removeOnAnyThread(Runnable removal, HumanEntity owner) {
        try {
            remove(removal);
        } catch (IllegalStateException wrongThread) {
            // Folia lets only a player's own thread do it, and drops the tasks of a plugin that is no longer enabled.
            Plugin stillEnabled = (Plugin) Proxy.newProxyInstance(
                    Plugin.class.getClassLoader(),
                    new Class<?>[] {Plugin.class},
                    (proxy, method, args) -> method.getName().equals("isEnabled") ? true : method.invoke(plugin, args));
            owner.getScheduler().execute(stillEnabled, removal, null, 1);
        }
    }
}
