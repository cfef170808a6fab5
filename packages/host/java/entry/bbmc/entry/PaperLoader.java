package bbmc.entry;

import io.papermc.paper.plugin.loader.PluginClasspathBuilder;
import io.papermc.paper.plugin.loader.PluginLoader;
import java.util.logging.Logger;

/** Paper calls this while it lists the plugins, before it has opened the world, the port or the console. */
public final class PaperLoader implements PluginLoader {
    @Override
    public void classloader(PluginClasspathBuilder builder) {
        Entry.start(Logger.getLogger("bbmc"));
    }
}
