package bbmc.sandbox.items;

import java.util.UUID;
import org.bukkit.Bukkit;
import org.bukkit.OfflinePlayer;
import org.bukkit.inventory.meta.SkullMeta;

public abstract class SandboxSkullMeta extends SandboxItemMeta implements SkullMeta {
    static native SandboxSkullMeta createSkull();

    SandboxSkullMeta() {}

    @Override
    public boolean hasOwner() {
        return properties.containsKey("owner");
    }

    @Override
    public OfflinePlayer getOwningPlayer() {
        return hasOwner() ? Bukkit.getOfflinePlayer((UUID) properties.get("owner")) : null;
    }

    @Override
    public boolean setOwningPlayer(OfflinePlayer owner) {
        put("owner", owner == null ? null : owner.getUniqueId());
        return true;
    }

    @Override
    public SandboxSkullMeta clone() {
        return copyInto(createSkull());
    }
}
