package org.bukkit.enchantments;

import org.bukkit.Keyed;
import org.bukkit.NamespacedKey;
import org.bukkit.Registry;

public abstract class Enchantment implements Keyed {
    public Enchantment() {}

    public static Enchantment getByKey(NamespacedKey key) {
        return key == null ? null : Registry.ENCHANTMENT.get(key);
    }

    public static Enchantment[] values() {
        return Registry.ENCHANTMENT.stream().toArray(Enchantment[]::new);
    }

    public abstract int getStartLevel();

    public abstract int getMaxLevel();
}
