package bbmc.sim.plugins;

import io.papermc.paper.plugin.configuration.PluginMeta;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.bukkit.plugin.PluginDescriptionFile;

/** Sorts plugins by depend, softdepend and loadbefore. */
final class LoadOrder {
    private LoadOrder() {}

    /** In a circle, soft dependencies give way. A circle of hard ones is left for loading to refuse. */
    static List<PluginDescriptionFile> of(Collection<PluginDescriptionFile> plugins) {
        List<PluginDescriptionFile> waiting = new ArrayList<>(plugins);
        List<PluginDescriptionFile> sorted = new ArrayList<>();
        while (!waiting.isEmpty()) {
            PluginDescriptionFile next = firstFree(waiting, true);
            if (next == null) next = firstFree(waiting, false);
            if (next == null) next = waiting.get(0);
            waiting.remove(next);
            sorted.add(next);
        }
        return sorted;
    }

    /** Whether a plugin has one of the names, or provides it. */
    static boolean answersTo(PluginMeta plugin, List<String> names) {
        return names.contains(plugin.getName())
                || plugin.getProvidedPlugins().stream().anyMatch(names::contains);
    }

    private static PluginDescriptionFile firstFree(List<PluginDescriptionFile> waiting, boolean soft) {
        for (PluginDescriptionFile plugin : waiting) {
            if (waiting.stream().noneMatch(other -> other != plugin && follows(plugin, other, soft))) return plugin;
        }
        return null;
    }

    private static boolean follows(PluginDescriptionFile plugin, PluginDescriptionFile other, boolean soft) {
        return answersTo(other, plugin.getDepend())
                || soft && (answersTo(other, plugin.getSoftDepend()) || answersTo(plugin, other.getLoadBefore()));
    }
}
