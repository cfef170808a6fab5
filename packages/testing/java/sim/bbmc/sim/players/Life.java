package bbmc.sim.players;

import bbmc.sim.ServerThread;
import bbmc.sim.inventory.Stacks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.kyori.adventure.text.Component;
import org.bukkit.Bukkit;
import org.bukkit.GameMode;
import org.bukkit.Location;
import org.bukkit.damage.DamageSource;
import org.bukkit.damage.DamageType;
import org.bukkit.entity.Entity;
import org.bukkit.entity.LivingEntity;
import org.bukkit.entity.Player;
import org.bukkit.event.entity.EntityDamageByEntityEvent;
import org.bukkit.event.entity.EntityDamageEvent;
import org.bukkit.event.entity.EntityDamageEvent.DamageCause;
import org.bukkit.event.entity.PlayerDeathEvent;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.event.player.PlayerRespawnEvent;
import org.bukkit.inventory.ItemStack;

/** Damage, death and respawning. Armour, effects and the pause between hits play no part. */
public final class Life {
    private Life() {}

    /**
     * @param attacker may be null
     * @return false if the victim cannot be hurt, or a plugin cancelled it
     */
    @SuppressWarnings({"deprecation", "removal"})
    public static boolean hurt(LivingEntity victim, double amount, DamageCause cause, Entity attacker) {
        boolean safe = victim.isInvulnerable()
                || victim instanceof Player player
                        && (player.getGameMode() == GameMode.CREATIVE || player.getGameMode() == GameMode.SPECTATOR);
        if (victim.isDead() || safe && cause != DamageCause.VOID && cause != DamageCause.KILL) return false;
        DamageSource source = source(cause, attacker);
        EntityDamageEvent event = attacker == null
                ? new EntityDamageEvent(victim, cause, source, amount)
                : new EntityDamageByEntityEvent(attacker, victim, cause, source, amount);
        if (!event.callEvent()) return false;
        victim.setLastDamageCause(event);
        if (attacker instanceof Player killer) victim.setKiller(killer);
        if (!victim.isDead()) victim.setHealth(Math.max(0, victim.getHealth() - Math.max(0, event.getFinalDamage())));
        return true;
    }

    /** A plugin's call of {@code damage}. */
    public static void damage(Player victim, double amount, Entity attacker) {
        hurt(victim, amount, attacker == null ? DamageCause.CUSTOM : DamageCause.ENTITY_ATTACK, attacker);
    }

    public static DamageSource source(DamageCause cause, Entity attacker) {
        if (attacker != null) {
            DamageType type = attacker instanceof Player ? DamageType.PLAYER_ATTACK : DamageType.MOB_ATTACK;
            return DamageSource.builder(type)
                    .withCausingEntity(attacker)
                    .withDirectEntity(attacker)
                    .build();
        }
        DamageType type = switch (cause) {
            case FALL -> DamageType.FALL;
            case LAVA -> DamageType.LAVA;
            case FIRE -> DamageType.IN_FIRE;
            case FIRE_TICK -> DamageType.ON_FIRE;
            case DROWNING -> DamageType.DROWN;
            case STARVATION -> DamageType.STARVE;
            case SUFFOCATION -> DamageType.IN_WALL;
            case VOID -> DamageType.OUT_OF_WORLD;
            case KILL -> DamageType.GENERIC_KILL;
            default -> DamageType.GENERIC;
        };
        return DamageSource.builder(type).build();
    }

    @SuppressWarnings("deprecation")
    public static void setHealth(SimulatedPlayer player, double health) {
        if (!(health >= 0 && health <= player.getMaxHealth()))
            throw new IllegalArgumentException(
                    "Health value (" + health + ") must be between 0 and " + player.getMaxHealth());
        boolean dies = health == 0 && !player.isDead();
        if (dies) ServerThread.require("player death");
        player.storeHealth(health);
        if (dies) die(player);
    }

    @SuppressWarnings("deprecation")
    private static void die(SimulatedPlayer player) {
        List<ItemStack> drops = Stream.of(player.getInventory().getContents())
                .map(Stacks::copy)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(ArrayList::new));
        EntityDamageEvent last = player.getLastDamageCause();
        DamageSource source = last == null ? source(DamageCause.CUSTOM, null) : last.getDamageSource();
        String how = source.getCausingEntity() == null
                ? " died"
                : " was slain by " + source.getCausingEntity().getName();
        PlayerDeathEvent event =
                new PlayerDeathEvent(player, source, drops, 0, Component.text(player.getName() + how), true);
        event.setReviveHealth(player.getMaxHealth());
        if (!event.callEvent()) {
            player.storeHealth(event.getReviveHealth());
            return;
        }
        for (ItemStack item : event.getDrops()) {
            if (Stacks.count(item) > 0) player.getWorld().dropItem(player.getLocation(), item);
        }
        player.windows().closeContainer(InventoryCloseEvent.Reason.DEATH);
        if (event.getShowDeathMessages()) Connections.announce(event.deathMessage());
        if (!event.getKeepLevel()) player.setLevel(event.getNewLevel());
        if (event.getKeepInventory()) return;
        player.getInventory().clear();
        Stacks.add(player.getInventory(), event.getItemsToKeep().toArray(ItemStack[]::new));
    }

    @SuppressWarnings({"deprecation", "removal"})
    public static void respawn(SimulatedPlayer player) {
        Location bed = player.getRespawnLocation();
        Location place = bed != null
                ? bed
                : Bukkit.getWorlds().get(0).getSpawnLocation().clone().add(0.5, 0, 0.5);
        PlayerRespawnEvent event = new PlayerRespawnEvent(
                player, place, bed != null, false, false, PlayerRespawnEvent.RespawnReason.DEATH);
        event.callEvent();
        player.setLocation(event.getRespawnLocation());
        player.storeHealth(player.getMaxHealth());
        player.setFoodLevel(20);
        player.setLastDamageCause(null);
        player.setKiller(null);
    }
}
