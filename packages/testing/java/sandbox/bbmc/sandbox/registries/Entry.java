package bbmc.sandbox.registries;

import net.kyori.adventure.key.Key;
import org.bukkit.Keyed;
import org.bukkit.NamespacedKey;

/** A value that is known by its key. */
public abstract class Entry implements Keyed {
    private final NamespacedKey key;

    Entry(String key) {
        this.key = NamespacedKey.minecraft(key);
    }

    @Override
    public NamespacedKey getKey() {
        return key;
    }

    @Override
    public Key key() {
        return key;
    }

    @Override
    public String toString() {
        return SandboxRegistry.constantName(key.getKey());
    }
}
