package bbmc.sandbox;

import org.bukkit.damage.DamageSource;
import org.bukkit.damage.DamageType;
import org.bukkit.entity.Entity;

/** It is its own builder. */
public abstract class SandboxDamageSource implements DamageSource, DamageSource.Builder {
    private final DamageType type;
    private Entity causing;
    private Entity direct;

    public static native SandboxDamageSource create(DamageType type);

    SandboxDamageSource(DamageType type) {
        this.type = type;
    }

    @Override
    public Builder withCausingEntity(Entity entity) {
        causing = entity;
        return this;
    }

    @Override
    public Builder withDirectEntity(Entity entity) {
        direct = entity;
        return this;
    }

    @Override
    public DamageSource build() {
        return create(type).copying(this);
    }

    private DamageSource copying(SandboxDamageSource other) {
        causing = other.causing;
        direct = other.direct;
        return this;
    }

    @Override
    public DamageType getDamageType() {
        return type;
    }

    @Override
    public Entity getCausingEntity() {
        return causing;
    }

    @Override
    public Entity getDirectEntity() {
        return direct;
    }
}
