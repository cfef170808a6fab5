package org.bukkit.event.entity;

import org.bukkit.damage.DamageSource;
import org.bukkit.entity.Entity;

public class EntityDamageByEntityEvent extends EntityDamageEvent {
    private final Entity damager;

    public EntityDamageByEntityEvent(
            Entity damager, Entity victim, DamageCause cause, DamageSource source, double damage) {
        super(victim, cause, source, damage);
        this.damager = damager;
    }

    public Entity getDamager() {
        return damager;
    }

    @Override
    public DamageSource getDamageSource() {
        return super.getDamageSource();
    }
}
