package org.bukkit.permissions;

public class PermissionAttachmentInfo {
    private final Permissible holder;
    private final String name;
    private final PermissionAttachment source;
    private final boolean granted;

    public PermissionAttachmentInfo(Permissible holder, String name, PermissionAttachment source, boolean granted) {
        this.holder = holder;
        this.name = name;
        this.source = source;
        this.granted = granted;
    }

    public Permissible getPermissible() {
        return holder;
    }

    public String getPermission() {
        return name;
    }

    public PermissionAttachment getAttachment() {
        return source;
    }

    public boolean getValue() {
        return granted;
    }
}
