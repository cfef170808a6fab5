package bbmc.bukkit;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bukkit.Bukkit;
import org.bukkit.permissions.Permission;
import org.bukkit.plugin.PluginDescriptionFile;
import org.bukkit.plugin.PluginManager;

/**
 * Keeps the permissions of {@code plugin.permission} when the server's are cleared. Each run of a plugin loads its own
 * copy of this class, so the static state is one run's.
 */
public final class KeptPermissions {
    private static final List<Permission> ALL = new CopyOnWriteArrayList<>();

    private KeptPermissions() {}

    /** The server's /reload permissions puts back what each plugin's description lists. The host restores that list. */
    public static void keep(PluginDescriptionFile description, Permission permission) throws IllegalAccessException {
        ALL.add(permission);
        List<Permission> listed = new ArrayList<>(description.getPermissions());
        listed.add(permission);
        try {
            Field field = PluginDescriptionFile.class.getDeclaredField("permissions");
            field.setAccessible(true);
            field.set(description, List.copyOf(listed));
        } catch (NoSuchFieldException otherServer) {
            // Then only restore() brings it back.
        }
    }

    /** For when a plugin has cleared them, which nothing announces. Gives whether any was missing. */
    static boolean restore() {
        if (ALL.isEmpty() || !Bukkit.isPrimaryThread()) return false;
        PluginManager manager = Bukkit.getPluginManager();
        List<Permission> missing = ALL.stream()
                .filter(each -> manager.getPermission(each.getName()) == null)
                .toList();
        missing.forEach(manager::addPermission);
        return !missing.isEmpty();
    }
}
