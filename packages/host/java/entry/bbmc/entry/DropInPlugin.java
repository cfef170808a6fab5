package bbmc.entry;

import org.bukkit.plugin.java.JavaPlugin;

/** The main class of bbmc.jar. On a server with no plugin loaders, its constructor is the first that runs of it. */
public final class DropInPlugin extends JavaPlugin {
    public DropInPlugin() {
        Entry.start(getLogger());
    }
}
