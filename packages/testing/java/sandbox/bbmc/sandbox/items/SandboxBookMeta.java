package bbmc.sandbox.items;

import java.util.Map;
import org.bukkit.enchantments.Enchantment;
import org.bukkit.inventory.meta.EnchantmentStorageMeta;

/** Of an enchanted book. */
public abstract class SandboxBookMeta extends SandboxItemMeta implements EnchantmentStorageMeta {
    private static final String STORED = "stored ";

    static native SandboxBookMeta createBook();

    SandboxBookMeta() {}

    @Override
    public Map<Enchantment, Integer> getStoredEnchants() {
        return levels(STORED);
    }

    @Override
    public int getStoredEnchantLevel(Enchantment enchantment) {
        return getStoredEnchants().getOrDefault(enchantment, 0);
    }

    @Override
    public boolean addStoredEnchant(Enchantment enchantment, int level, boolean anyLevel) {
        return addLevel(STORED, enchantment, level, anyLevel);
    }

    @Override
    public SandboxBookMeta clone() {
        return copyInto(createBook());
    }
}
