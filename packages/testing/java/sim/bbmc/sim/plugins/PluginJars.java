package bbmc.sim.plugins;

import bbmc.sim.BukkitYaml;
import bbmc.sim.SimulatedServer;
import bbmc.sim.output.Log;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.bukkit.Bukkit;
import org.bukkit.plugin.InvalidDescriptionException;
import org.bukkit.plugin.InvalidPluginException;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.PluginDescriptionFile;
import org.bukkit.plugin.UnknownDependencyException;
import org.bukkit.plugin.java.JavaPlugin;

/** Turns jars into plugins that are loaded and not yet enabled. */
public final class PluginJars {
    private final File pluginsFolder;
    private final Libraries libraries;

    /**
     * @param pluginsFolder where each plugin's data folder is
     * @param resolver the command that finds a plugin's {@link Libraries}
     */
    public PluginJars(File pluginsFolder, List<String> resolver) {
        this.pluginsFolder = pluginsFolder;
        libraries = new Libraries(resolver);
    }

    /** Loads every jar that can be loaded, and logs why the others cannot. */
    public Plugin[] loadFolder(File folder) {
        File[] jars = folder.listFiles(file -> file.isFile() && file.getName().endsWith(".jar"));
        if (jars == null) return new Plugin[0];
        Arrays.sort(jars);
        Map<PluginDescriptionFile, File> found = new LinkedHashMap<>();
        for (File jar : jars) {
            try {
                found.put(describe(jar), jar);
            } catch (InvalidPluginException error) {
                refuse(jar, error);
            }
        }
        List<Plugin> loaded = new ArrayList<>();
        for (PluginDescriptionFile description : LoadOrder.of(found.keySet())) {
            try {
                loaded.add(create(found.get(description), description, loaded));
            } catch (InvalidPluginException | UnknownDependencyException error) {
                refuse(found.get(description), error);
            }
        }
        // As on Paper, every plugin is constructed before the first one's onLoad.
        loaded.forEach(PluginJars::add);
        return loaded.toArray(Plugin[]::new);
    }

    public Plugin load(File jar) throws InvalidPluginException {
        Plugin plugin = create(jar, describe(jar), List.of());
        add(plugin);
        return plugin;
    }

    /** @param unlisted the plugins that are constructed, and that the server does not know yet */
    private Plugin create(File jar, PluginDescriptionFile description, List<Plugin> unlisted)
            throws InvalidPluginException {
        String name = description.getName();
        List<Plugin> others = new ArrayList<>(unlisted);
        others.addAll(List.of(Bukkit.getPluginManager().getPlugins()));
        if (others.stream().anyMatch(other -> other.getName().equalsIgnoreCase(name))) {
            throw new InvalidPluginException("another plugin is already named " + name);
        }
        List<String> missing = description.getDepend().stream()
                .filter(needed -> !isAmong(others, needed))
                .toList();
        if (!missing.isEmpty()) {
            throw new UnknownDependencyException(
                    name + " depends on " + String.join(", ", missing) + ", which is not loaded");
        }
        String minimum = BukkitYaml.text("settings", "minimum-api");
        if (minimum != null && Arrays.compare(numbersIn(description.getAPIVersion()), numbersIn(minimum)) < 0) {
            throw new InvalidPluginException("its api-version is below " + minimum + ", the minimum-api of bukkit.yml");
        }
        return construct(jar, description);
    }

    private static int[] numbersIn(String version) {
        return Pattern.compile("\\d{1,9}")
                .matcher(String.valueOf(version))
                .results()
                .mapToInt(part -> Integer.parseInt(part.group()))
                .toArray();
    }

    private static void add(Plugin plugin) {
        try {
            ((SimulatedServer) Bukkit.getServer()).addPlugin(plugin);
        } catch (RuntimeException | LinkageError error) {
            Log.SERVER.log(
                    Level.SEVERE,
                    "Error while loading " + plugin.getPluginMeta().getDisplayName(),
                    error);
        }
    }

    private JavaPlugin construct(File jar, PluginDescriptionFile description) throws InvalidPluginException {
        String main = description.getMain();
        try {
            PluginJarLoader loader = new PluginJarLoader(
                    jar, new File(pluginsFolder, description.getName()), description, libraries.loaderFor(description));
            try {
                return Class.forName(main, true, loader)
                        .asSubclass(JavaPlugin.class)
                        .getDeclaredConstructor()
                        .newInstance();
            } finally {
                if (loader.getPlugin() == null) loader.close();
            }
        } catch (ClassNotFoundException error) {
            throw new InvalidPluginException("its main class " + main + " is not in the jar");
        } catch (IOException | ReflectiveOperationException | ClassCastException | LinkageError error) {
            Throwable cause = error instanceof InvocationTargetException ? error.getCause() : error;
            throw new InvalidPluginException("its main class " + main + " cannot be constructed", cause);
        }
    }

    private static boolean isAmong(List<Plugin> plugins, String name) {
        return plugins.stream().anyMatch(plugin -> LoadOrder.answersTo(plugin.getPluginMeta(), List.of(name)));
    }

    private static PluginDescriptionFile describe(File jar) throws InvalidPluginException {
        try (ZipFile zip = new ZipFile(jar)) {
            ZipEntry entry = zip.getEntry("plugin.yml");
            if (entry == null) throw new InvalidPluginException("it has no plugin.yml");
            return new PluginDescriptionFile(zip.getInputStream(entry));
        } catch (IOException error) {
            throw new InvalidPluginException("it cannot be read as a jar: " + error.getMessage());
        } catch (InvalidDescriptionException | RuntimeException error) {
            boolean undecodable = String.valueOf(error.getMessage()).contains("MalformedInputException");
            throw new InvalidPluginException(
                    "its plugin.yml is " + (undecodable ? "not UTF-8" : "wrong: " + error.getMessage()));
        }
    }

    private static void refuse(File jar, Exception error) {
        Log.SERVER.log(Level.SEVERE, "Could not load " + jar.getName() + ": " + error.getMessage(), error.getCause());
    }
}
