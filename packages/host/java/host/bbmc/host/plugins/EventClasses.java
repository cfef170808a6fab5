package bbmc.host.plugins;

import bbmc.host.server.JavaPlugin;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The classes of a plugin's {@code defineEvent} calls, defined as soon as the plugin is constructed. Verifying a Java
 * plugin's main class may load one, and that happens long before any JavaScript runs.
 */
public final class EventClasses {
    private static final String BUNDLE = "node/plugin.mjs";

    private final JavaPlugin plugin;
    private final String bundle;

    private EventClasses(JavaPlugin plugin, String bundle) {
        this.plugin = plugin;
        this.bundle = bundle;
    }

    static void define(JavaPlugin plugin, Supervisor supervisor) {
        String bundle = read(plugin.jar());
        if (!bundle.contains("defineEvent")) return;
        Preparation result = new Preparation();
        supervisor.defineEvents(new EventClasses(plugin, bundle), result);
        String problem = result.await().problem();
        if (problem != null)
            plugin.logger().warning("The classes of its events will not exist until it is enabled. " + problem);
    }

    // The supervisor calls these three.

    public String bundle() {
        return bundle;
    }

    public ClassLoader loader() {
        return plugin.loader();
    }

    /** False for a class that another plugin has, or will have once it is loaded. {@code defineEvent} uses that one. */
    public boolean lacks(String className) {
        try {
            Class.forName(className, false, loader());
            return false;
        } catch (ClassNotFoundException notLoaded) {
            File[] jars = plugin.jar().getParentFile().listFiles((folder, name) -> name.endsWith(".jar"));
            return jars == null
                    || Arrays.stream(jars).noneMatch(jar -> holds(jar, className.replace('.', '/') + ".class"));
        }
    }

    /** Whatever is wrong with a jar is reported when it is unpacked. */
    private static String read(File jar) {
        try (ZipFile zip = new ZipFile(jar)) {
            ZipEntry entry = zip.getEntry(BUNDLE);
            return entry == null ? "" : new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static boolean holds(File jar, String entry) {
        try (ZipFile zip = new ZipFile(jar)) {
            return zip.getEntry(entry) != null;
        } catch (IOException unreadable) {
            return false;
        }
    }
}
