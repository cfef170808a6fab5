package org.bukkit.permissions;

import java.util.Locale;

public enum PermissionDefault {
    TRUE,
    FALSE,
    OP,
    NOT_OP;

    public static PermissionDefault getByName(String name) {
        return switch (name.toLowerCase(Locale.ROOT).replaceAll("[^a-z!]", "")) {
            case "true" -> TRUE;
            case "false" -> FALSE;
            case "op", "isop", "operator", "isoperator", "admin", "isadmin" -> OP;
            case "!op", "notop", "!operator", "notoperator", "!admin", "notadmin" -> NOT_OP;
            default -> null;
        };
    }

    public boolean getValue(boolean op) {
        return this == TRUE || this == (op ? OP : NOT_OP);
    }

    @Override
    public String toString() {
        return this == NOT_OP ? "!op" : name().toLowerCase(Locale.ROOT);
    }
}
