package bbmc.sandbox;

import java.util.UUID;
import org.bukkit.Bukkit;
import org.bukkit.OfflinePlayer;
import org.bukkit.entity.Player;

/** An offline player who had not joined when they were asked for. */
public abstract class SandboxStranger implements OfflinePlayer {
    private final String name;
    private final UUID id;

    static native SandboxStranger create(String name, UUID id);

    SandboxStranger(String name, UUID id) {
        this.name = name;
        this.id = id;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public UUID getUniqueId() {
        return id;
    }

    @Override
    public Player getPlayer() {
        return Bukkit.getPlayer(id);
    }

    @Override
    public boolean isOnline() {
        return getPlayer() != null;
    }

    @Override
    public boolean hasPlayedBefore() {
        return Bukkit.getOfflinePlayer(id) instanceof Player known && known.hasPlayedBefore();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OfflinePlayer that && id.equals(that.getUniqueId());
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
