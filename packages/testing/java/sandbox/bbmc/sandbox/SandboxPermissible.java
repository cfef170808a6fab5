package bbmc.sandbox;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bukkit.Bukkit;
import org.bukkit.permissions.Permissible;
import org.bukkit.permissions.Permission;
import org.bukkit.permissions.PermissionAttachment;
import org.bukkit.permissions.PermissionAttachmentInfo;
import org.bukkit.plugin.Plugin;

/** Works out permissions at each check, from the registered defaults and then from the attachments in order. */
public abstract class SandboxPermissible implements Permissible {
    private final List<PermissionAttachment> attachments = new CopyOnWriteArrayList<>();

    SandboxPermissible() {}

    @Override
    public boolean hasPermission(String name) {
        return hasPermission(Objects.requireNonNullElseGet(
                Bukkit.getPluginManager().getPermission(name), () -> new Permission(name)));
    }

    @Override
    public boolean hasPermission(Permission permission) {
        PermissionAttachmentInfo set = effective().get(permission.getName());
        return set == null ? permission.getDefault().getValue(isOp()) : set.getValue();
    }

    @Override
    public boolean isPermissionSet(String name) {
        return effective().containsKey(name);
    }

    @Override
    public boolean isPermissionSet(Permission permission) {
        return isPermissionSet(permission.getName());
    }

    @Override
    public Set<PermissionAttachmentInfo> getEffectivePermissions() {
        return new LinkedHashSet<>(effective().values());
    }

    @Override
    public PermissionAttachment addAttachment(Plugin plugin) {
        PermissionAttachment attachment = new PermissionAttachment(plugin, this);
        attachments.add(attachment);
        return attachment;
    }

    @Override
    public PermissionAttachment addAttachment(Plugin plugin, String name, boolean value) {
        PermissionAttachment attachment = addAttachment(plugin);
        attachment.setPermission(name, value);
        return attachment;
    }

    @Override
    public void removeAttachment(PermissionAttachment attachment) {
        if (!attachments.remove(attachment))
            throw new IllegalArgumentException("The attachment is not part of " + this);
    }

    @Override
    public void recalculatePermissions() {
        // Nothing is cached.
    }

    private Map<String, PermissionAttachmentInfo> effective() {
        Map<String, PermissionAttachmentInfo> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Permission each : Bukkit.getPluginManager().getDefaultPermissions(isOp()))
            set(found, each.getName(), true, null);
        for (PermissionAttachment each : attachments)
            each.getPermissions().forEach((name, value) -> set(found, name, value, each));
        return found;
    }

    private void set(
            Map<String, PermissionAttachmentInfo> found, String name, boolean value, PermissionAttachment source) {
        found.put(name, new PermissionAttachmentInfo(this, name.toLowerCase(Locale.ROOT), source, value));
        Permission registered = Bukkit.getPluginManager().getPermission(name);
        if (registered == null) return;
        registered.getChildren().forEach((child, follows) -> set(found, child, follows == value, source));
    }
}
