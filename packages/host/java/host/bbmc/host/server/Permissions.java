package bbmc.host.server;

import java.util.List;

/**
 * The permissions in a plugin's description. While it runs, a plugin adds those of {@code plugin.permission} to that
 * list, because the server's /reload permissions keeps no others.
 */
public final class Permissions {
    private final JavaPlugin owner;
    private final List<?> declared;

    public Permissions(JavaPlugin owner) {
        this.owner = owner;
        declared = listed();
    }

    /** The server does this only for the plugins that it enables as it starts. */
    public void registerDeclared() {
        for (Object permission : declared) {
            if (registeredAs(permission) == null)
                Reflect.call(owner.server().pluginManager(), "addPermission", permission);
        }
    }

    public void removeAdded() {
        Step.attempt(owner, () -> {
            for (Object permission : listed()) {
                if (declared.contains(permission) || registeredAs(permission) != permission) continue;
                // Removing alone leaves it among the defaults, and with those who have it.
                Reflect.call(
                        permission,
                        "setDefault",
                        owner.server().constant("org.bukkit.permissions.PermissionDefault", "FALSE"));
                Reflect.call(owner.server().pluginManager(), "removePermission", permission);
            }
            Reflect.field(owner.description(), "permissions").set(owner.description(), declared);
        });
    }

    private List<?> listed() {
        return (List<?>) Reflect.call(owner.description(), "getPermissions");
    }

    private Object registeredAs(Object permission) {
        return Reflect.call(owner.server().pluginManager(), "getPermission", Reflect.call(permission, "getName"));
    }
}
