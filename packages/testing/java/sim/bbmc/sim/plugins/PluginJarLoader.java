package bbmc.sim.plugins;

import bbmc.sim.output.Log;
import io.papermc.paper.plugin.configuration.PluginMeta;
import io.papermc.paper.plugin.provider.classloader.ConfiguredPluginClassLoader;
import io.papermc.paper.plugin.provider.classloader.PluginClassLoaderGroup;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.jar.JarFile;
import org.bukkit.Bukkit;
import org.bukkit.plugin.PluginDescriptionFile;
import org.bukkit.plugin.java.JavaPlugin;

/** One plugin's classes. Like Bukkit's loaders, it looks in the server, then in its jar, then in the other plugins. */
final class PluginJarLoader extends URLClassLoader implements ConfiguredPluginClassLoader {
    private static final Set<PluginJarLoader> OPEN = new CopyOnWriteArraySet<>();

    static {
        registerAsParallelCapable();
    }

    private final File file;
    /** Not final, since the host replaces it after {@link #close}, as it does the field of this name on Paper. */
    private JarFile jar;

    private final File dataFolder;
    private final PluginDescriptionFile description;
    private JavaPlugin plugin;

    PluginJarLoader(File file, File dataFolder, PluginDescriptionFile description) throws IOException {
        super(file.getName(), new URL[] {file.toURI().toURL()}, Bukkit.class.getClassLoader());
        this.file = file;
        jar = new JarFile(file);
        this.dataFolder = dataFolder;
        this.description = description;
        OPEN.add(this);
    }

    @Override
    public void init(JavaPlugin created) {
        if (plugin != null) throw new IllegalStateException(description.getName() + " already has its plugin object");
        plugin = created;
        String prefix = Objects.requireNonNullElse(description.getPrefix(), description.getName());
        created.init(Bukkit.getServer(), description, dataFolder, file, this, description, Log.forPlugin(prefix));
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return loadClass(name, resolve, true, true);
    }

    @Override
    public Class<?> loadClass(String name, boolean resolve, boolean inOtherPlugins, boolean inLibraries)
            throws ClassNotFoundException {
        try {
            return super.loadClass(name, resolve);
        } catch (ClassNotFoundException missing) {
            for (PluginJarLoader other : OPEN) {
                if (!inOtherPlugins || other == this) continue;
                // A class that a plugin defined while running is in no jar.
                if (other.findLoadedClass(name) != null || other.holds(name)) {
                    return other.loadClass(name, resolve, false, inLibraries);
                }
            }
            throw missing;
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!holds(name)) throw new ClassNotFoundException(name);
        return super.findClass(name);
    }

    /** Throws "zip file closed" once the plugin has been disabled, as on Paper. */
    private boolean holds(String name) {
        return !name.startsWith("org.bukkit.") && jar.getEntry(name.replace('.', '/') + ".class") != null;
    }

    /** Lets other plugins search it again. Paper does that at each enabling, even with a loader that it has closed. */
    void share() {
        OPEN.add(this);
    }

    @Override
    public URL getResource(String name) {
        return findResource(name);
    }

    @Override
    public PluginMeta getConfiguration() {
        return description;
    }

    @Override
    public JavaPlugin getPlugin() {
        return plugin;
    }

    @Override
    public PluginClassLoaderGroup getGroup() {
        return null;
    }

    @Override
    public void close() throws IOException {
        OPEN.remove(this);
        super.close();
        jar.close();
    }
}
