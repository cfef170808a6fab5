package bbmc.sim.plugins;

import bbmc.sim.output.Log;
import io.papermc.paper.plugin.configuration.PluginMeta;
import io.papermc.paper.plugin.provider.classloader.ConfiguredPluginClassLoader;
import io.papermc.paper.plugin.provider.classloader.PluginClassLoaderGroup;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.jar.JarFile;
import org.bukkit.Bukkit;
import org.bukkit.plugin.PluginDescriptionFile;
import org.bukkit.plugin.java.JavaPlugin;

/** One plugin's classes. Like Bukkit's loaders, it looks in the server, its jar, its libraries and the other plugins. */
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
    /** Null if it lists none. */
    private final ClassLoader libraryLoader;

    private JavaPlugin plugin;

    PluginJarLoader(File file, File dataFolder, PluginDescriptionFile description, ClassLoader libraryLoader)
            throws IOException {
        super(file.getName(), new URL[] {file.toURI().toURL()}, Bukkit.class.getClassLoader());
        this.file = file;
        jar = new JarFile(file);
        this.dataFolder = dataFolder;
        this.description = description;
        this.libraryLoader = libraryLoader;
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
            if (inLibraries && hasLibraryClass(name)) return libraryLoader.loadClass(name);
            for (PluginJarLoader other : OPEN) {
                if (!inOtherPlugins || other == this) continue;
                // A class that a plugin defined while running is in no jar. Those of its libraries are not its own.
                Class<?> loaded = other.findLoadedClass(name);
                if (loaded != null && loaded.getClassLoader() == other || other.holds(name)) {
                    return other.loadClass(name, resolve, false, inLibraries);
                }
                if (other.hasLibraryClass(name) && dependsOn(other, new HashSet<>())) {
                    return other.libraryLoader.loadClass(name);
                }
            }
            throw missing;
        }
    }

    private boolean hasLibraryClass(String name) {
        return libraryLoader != null && libraryLoader.getResource(name.replace('.', '/') + ".class") != null;
    }

    /** Paper shares a plugin's libraries only with those that depend on it, directly or not. */
    private boolean dependsOn(PluginJarLoader target, Set<PluginJarLoader> seen) {
        List<String> needed = new ArrayList<>(description.getDepend());
        needed.addAll(description.getSoftDepend());
        for (PluginJarLoader other : OPEN) {
            if (!LoadOrder.answersTo(other.description, needed) || !seen.add(other)) continue;
            if (other == target || other.dependsOn(target, seen)) return true;
        }
        return false;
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
        URL own = findResource(name);
        return own != null || libraryLoader == null ? own : libraryLoader.getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> found = Collections.list(findResources(name));
        if (libraryLoader != null) found.addAll(Collections.list(libraryLoader.getResources(name)));
        return Collections.enumeration(found);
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
