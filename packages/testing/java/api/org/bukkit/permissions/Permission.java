package org.bukkit.permissions;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

public class Permission {
    public static final PermissionDefault DEFAULT_PERMISSION = PermissionDefault.OP;

    private final String name;
    private final Map<String, Boolean> children;
    private String description;
    private PermissionDefault byDefault;

    public Permission(String name) {
        this(name, null, null, null);
    }

    public Permission(String name, String description) {
        this(name, description, null, null);
    }

    public Permission(String name, PermissionDefault byDefault) {
        this(name, null, byDefault, null);
    }

    public Permission(String name, String description, PermissionDefault byDefault) {
        this(name, description, byDefault, null);
    }

    public Permission(String name, PermissionDefault byDefault, Map<String, Boolean> children) {
        this(name, null, byDefault, children);
    }

    public Permission(String name, String description, PermissionDefault byDefault, Map<String, Boolean> children) {
        this.name = Objects.requireNonNull(name, "name");
        this.description = Objects.requireNonNullElse(description, "");
        this.byDefault = Objects.requireNonNullElse(byDefault, DEFAULT_PERMISSION);
        this.children = new LinkedHashMap<>(Objects.requireNonNullElse(children, Map.of()));
    }

    public String getName() {
        return name;
    }

    public Map<String, Boolean> getChildren() {
        return children;
    }

    public String getDescription() {
        return description;
    }

    public void setDescription(String description) {
        this.description = Objects.requireNonNullElse(description, "");
    }

    public PermissionDefault getDefault() {
        return byDefault;
    }

    public void setDefault(PermissionDefault byDefault) {
        this.byDefault = Objects.requireNonNull(byDefault, "default");
    }

    public void recalculatePermissibles() {
        // The sandbox works permissions out at each check.
    }
}
