package bbmc.sandbox.registries;

import org.bukkit.damage.DamageType;

public abstract class SandboxDamageType extends Entry implements DamageType {
    static native SandboxDamageType create(String key);

    SandboxDamageType(String key) {
        super(key);
    }
}
