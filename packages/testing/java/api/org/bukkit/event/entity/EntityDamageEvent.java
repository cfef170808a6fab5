package org.bukkit.event.entity;

import org.bukkit.damage.DamageSource;
import org.bukkit.entity.Entity;

public class EntityDamageEvent extends EntityEvent {
    public enum DamageCause {
        CUSTOM,
        DROWNING,
        ENTITY_ATTACK,
        FALL,
        FIRE,
        FIRE_TICK,
        KILL,
        LAVA,
        STARVATION,
        SUFFOCATION,
        VOID
    }

    private final DamageCause cause;
    private final DamageSource source;
    private double damage;

    public EntityDamageEvent(Entity victim, DamageCause cause, DamageSource source, double damage) {
        super(victim);
        this.cause = cause;
        this.source = source;
        this.damage = damage;
    }

    public DamageCause getCause() {
        return cause;
    }

    public DamageSource getDamageSource() {
        return source;
    }

    public double getDamage() {
        return damage;
    }

    public void setDamage(double damage) {
        this.damage = damage;
    }

    public final double getFinalDamage() {
        return damage;
    }
}
