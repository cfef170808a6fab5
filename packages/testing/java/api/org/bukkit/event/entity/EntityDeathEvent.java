package org.bukkit.event.entity;

import java.util.List;
import org.bukkit.damage.DamageSource;
import org.bukkit.entity.LivingEntity;
import org.bukkit.inventory.ItemStack;

public class EntityDeathEvent extends EntityEvent {
    private final DamageSource source;
    private final List<ItemStack> drops;
    private int experience;
    private double reviveHealth;

    public EntityDeathEvent(LivingEntity victim, DamageSource source, List<ItemStack> drops, int experience) {
        super(victim);
        this.source = source;
        this.drops = drops;
        this.experience = experience;
    }

    @Override
    public LivingEntity getEntity() {
        return (LivingEntity) entity;
    }

    public DamageSource getDamageSource() {
        return source;
    }

    public List<ItemStack> getDrops() {
        return drops;
    }

    public int getDroppedExp() {
        return experience;
    }

    public void setDroppedExp(int experience) {
        this.experience = experience;
    }

    public double getReviveHealth() {
        return reviveHealth;
    }

    public void setReviveHealth(double health) {
        reviveHealth = health;
    }
}
