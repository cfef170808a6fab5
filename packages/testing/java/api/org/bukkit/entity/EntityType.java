package org.bukkit.entity;

import java.util.Locale;
import org.bukkit.Keyed;
import org.bukkit.NamespacedKey;

public enum EntityType implements Keyed {
    ITEM,
    PLAYER,
    UNKNOWN,
    ZOMBIE;

    @Override
    public NamespacedKey getKey() {
        if (this == UNKNOWN) throw new IllegalArgumentException("EntityType UNKNOWN has no key");
        return NamespacedKey.minecraft(name().toLowerCase(Locale.ROOT));
    }

    public native Class<? extends Entity> getEntityClass();
}
