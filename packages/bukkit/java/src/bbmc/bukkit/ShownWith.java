package bbmc.bukkit;

import io.papermc.paper.command.brigadier.CommandSourceStack;
import java.util.function.Predicate;
import org.bukkit.entity.Player;

/** Keeps a subcommand from the clients of players who lack its permission. Paper asks on threads of its own. */
public final class ShownWith implements Predicate<CommandSourceStack> {
    private final String permission;

    public ShownWith(String permission) {
        this.permission = permission;
    }

    /**
     * Minecraft also asks for a source that is nobody. If that is refused, the client has the player confirm each click
     * that runs the command.
     */
    @Override
    public boolean test(CommandSourceStack source) {
        try {
            return !(source.getSender() instanceof Player player) || player.hasPermission(permission);
        } catch (UnsupportedOperationException nobody) {
            return true;
        }
    }
}
