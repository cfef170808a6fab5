package bbmc.sim.players;

import bbmc.sim.inventory.Stacks;
import org.bukkit.GameMode;
import org.bukkit.Location;
import org.bukkit.block.Block;
import org.bukkit.block.BlockFace;
import org.bukkit.block.BlockState;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Player;
import org.bukkit.event.Event;
import org.bukkit.event.block.Action;
import org.bukkit.event.block.BlockPlaceEvent;
import org.bukkit.event.player.PlayerInteractEntityEvent;
import org.bukkit.event.player.PlayerInteractEvent;
import org.bukkit.event.player.PlayerMoveEvent;
import org.bukkit.inventory.EquipmentSlot;
import org.bukkit.inventory.ItemStack;

/** What a player does in the world, at any distance. Each gives whether it went ahead. */
public final class Actions {
    private Actions() {}

    public static boolean move(SimulatedPlayer player, double x, double y, double z) {
        Location from = player.getLocation();
        Location to = new Location(from.getWorld(), x, y, z, from.getYaw(), from.getPitch());
        PlayerMoveEvent event = new PlayerMoveEvent(player, from.clone(), to.clone());
        if (!event.callEvent()) return false;
        if (!event.getTo().equals(to)) player.teleport(event.getTo());
        // Unless a handler has teleported them.
        else if (player.getLocation().equals(from)) player.setLocation(to);
        return true;
    }

    /** @param block null for the air */
    @SuppressWarnings("deprecation")
    public static boolean interact(Player player, boolean left, Block block) {
        PlayerInteractEvent event = click(player, left, block);
        // A click on the air has no block to use, and so counts as cancelled from the start.
        return block == null ? event.useItemInHand() != Event.Result.DENY : !event.isCancelled();
    }

    public static boolean interact(Player player, Entity entity) {
        return new PlayerInteractEntityEvent(player, entity, EquipmentSlot.HAND).callEvent();
    }

    /** Places the block in the main hand on top of the one below. */
    public static boolean place(Player player, Block block) {
        Block below = block.getY() > block.getWorld().getMinHeight() ? block.getRelative(0, -1, 0) : block;
        PlayerInteractEvent click = click(player, false, below);
        ItemStack held = Stacks.copy(player.getInventory().getItemInMainHand());
        if (click.useItemInHand() == Event.Result.DENY
                || held == null
                || !held.getType().isBlock()) return false;
        BlockState before = block.getState();
        // Handlers find the block in place.
        block.setType(held.getType());
        BlockPlaceEvent event =
                new BlockPlaceEvent(block, before, below, held.clone(), player, true, EquipmentSlot.HAND);
        if (!event.callEvent() || !event.canBuild()) {
            block.setType(before.getType());
            return false;
        }
        if (player.getGameMode() != GameMode.CREATIVE
                && held.equals(Stacks.copy(player.getInventory().getItemInMainHand())))
            player.getInventory().setItemInMainHand(Stacks.sized(held, held.getAmount() - 1));
        return true;
    }

    /** Drops one of what is in the main hand. */
    public static boolean drop(SimulatedPlayer player) {
        ItemStack held = Stacks.copy(player.getInventory().getItemInMainHand());
        player.getInventory().setItemInMainHand(Stacks.sized(held, held.getAmount() - 1));
        return player.windows().drop(Stacks.sized(held, 1));
    }

    private static PlayerInteractEvent click(Player player, boolean left, Block block) {
        Action action = Action.valueOf((left ? "LEFT" : "RIGHT") + "_CLICK_" + (block == null ? "AIR" : "BLOCK"));
        ItemStack held = player.getInventory().getItemInMainHand();
        PlayerInteractEvent event = new PlayerInteractEvent(
                player,
                action,
                held.isEmpty() ? null : held,
                block,
                block == null ? BlockFace.SELF : BlockFace.UP,
                EquipmentSlot.HAND);
        event.callEvent();
        return event;
    }
}
