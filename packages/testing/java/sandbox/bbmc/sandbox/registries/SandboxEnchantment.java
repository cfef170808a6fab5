package bbmc.sandbox.registries;

import net.kyori.adventure.key.Key;
import org.bukkit.NamespacedKey;
import org.bukkit.enchantments.Enchantment;

public abstract class SandboxEnchantment extends Enchantment {
    private final NamespacedKey key;
    private final int maxLevel;

    static native SandboxEnchantment create(String key, int maxLevel);

    SandboxEnchantment(String key, int maxLevel) {
        this.key = NamespacedKey.minecraft(key);
        this.maxLevel = maxLevel;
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
    public int getStartLevel() {
        return 1;
    }

    @Override
    public int getMaxLevel() {
        return maxLevel;
    }

    @Override
    public String toString() {
        return "SandboxEnchantment[" + key + "]";
    }
}
