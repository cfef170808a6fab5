package bbmc.host.server;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.jar.JarFile;

/**
 * The server's disablePlugin closes a plugin's class loader, which from then on throws "zip file closed" at any name
 * that the server itself lacks. Once the plugin is enabled again, other plugins' searches reach it too.
 */
public final class ClosedLoader {
    private ClosedLoader() {}

    /**
     * Opens it again if it is closed. Its main class is loaded, and the host serves its resources, so it needs no more
     * than an open jar. {@code newestJar} stands in if an upgrade has taken the first away.
     */
    public static void reopen(JavaPlugin owner, String newestJar) {
        Step.attempt(owner, () -> {
            Field field = Reflect.field(owner.loader(), "jar");
            if (isOpen((JarFile) field.get(owner.loader()))) return;
            try {
                field.set(owner.loader(), new JarFile(owner.jar().isFile() ? owner.jar() : new File(newestJar)));
            } catch (IOException unreadable) {
                owner.logger().warning("Its jar cannot be opened again: " + unreadable.getMessage());
                return;
            }
            // Paper would do this at the enabling, with a warning.
            Class<?> storage =
                    owner.server().type("io.papermc.paper.plugin.provider.classloader.PaperClassLoaderStorage");
            Reflect.callAs(storage, Reflect.callAs(storage, null, "instance"), "registerUnsafePlugin", owner.loader());
        });
    }

    private static boolean isOpen(JarFile jar) {
        try {
            return jar.size() >= 0;
        } catch (IllegalStateException closed) {
            return false;
        }
    }
}
