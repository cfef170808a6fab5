package bbmc.sim.players;

import java.lang.reflect.Proxy;
import org.bukkit.entity.Player;
import org.bukkit.plugin.Plugin;

/** Gives permissions as a permissions plugin would. */
public final class Grants {
    /** An attachment needs an enabled plugin as its owner, and must outlive each of the real ones. */
    private static final Plugin OWNER = (Plugin) Proxy.newProxyInstance(
            Plugin.class.getClassLoader(),
            new Class<?>[] {Plugin.class},
            (self, method, args) -> switch (method.getName()) {
                case "isEnabled" -> true;
                case "getName", "toString" -> "sim";
                case "hashCode" -> System.identityHashCode(self);
                case "equals" -> self == args[0];
                default ->
                    throw new UnsupportedOperationException("The owner of `sim grant` has no " + method.getName());
            });

    private Grants() {}

    public static void grant(Player player, String permission) {
        player.addAttachment(OWNER, permission, true);
    }
}
