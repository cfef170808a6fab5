package org.bukkit.damage;

import bbmc.sandbox.SandboxDamageSource;
import org.bukkit.entity.Entity;

public interface DamageSource {
    interface Builder {
        Builder withCausingEntity(Entity entity);

        Builder withDirectEntity(Entity entity);

        DamageSource build();
    }

    static Builder builder(DamageType type) {
        return SandboxDamageSource.create(type);
    }

    DamageType getDamageType();

    Entity getCausingEntity();

    Entity getDirectEntity();
}
