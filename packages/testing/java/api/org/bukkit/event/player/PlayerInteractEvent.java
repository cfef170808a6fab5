package org.bukkit.event.player;

import org.bukkit.Material;
import org.bukkit.block.Block;
import org.bukkit.block.BlockFace;
import org.bukkit.entity.Player;
import org.bukkit.event.Cancellable;
import org.bukkit.event.Event;
import org.bukkit.event.block.Action;
import org.bukkit.inventory.EquipmentSlot;
import org.bukkit.inventory.ItemStack;

public class PlayerInteractEvent extends PlayerEvent implements Cancellable {
    private final Action action;
    private final ItemStack item;
    private final Block block;
    private final BlockFace face;
    private final EquipmentSlot hand;
    private Event.Result useBlock;
    private Event.Result useItem = Event.Result.DEFAULT;

    public PlayerInteractEvent(
            Player player, Action action, ItemStack item, Block block, BlockFace face, EquipmentSlot hand) {
        super(player);
        this.action = action;
        this.item = item;
        this.block = block;
        this.face = face;
        this.hand = hand;
        useBlock = block == null ? Event.Result.DENY : Event.Result.ALLOW;
    }

    public Action getAction() {
        return action;
    }

    public ItemStack getItem() {
        return item;
    }

    public boolean hasItem() {
        return item != null;
    }

    public Material getMaterial() {
        return hasItem() ? item.getType() : Material.AIR;
    }

    public Block getClickedBlock() {
        return block;
    }

    public boolean hasBlock() {
        return block != null;
    }

    public BlockFace getBlockFace() {
        return face;
    }

    public EquipmentSlot getHand() {
        return hand;
    }

    public Event.Result useInteractedBlock() {
        return useBlock;
    }

    public void setUseInteractedBlock(Event.Result result) {
        useBlock = result;
    }

    public Event.Result useItemInHand() {
        return useItem;
    }

    public void setUseItemInHand(Event.Result result) {
        useItem = result;
    }

    @Override
    public boolean isCancelled() {
        return useBlock == Event.Result.DENY;
    }

    @Override
    public void setCancelled(boolean cancel) {
        if (cancel || useBlock == Event.Result.DENY) useBlock = cancel ? Event.Result.DENY : Event.Result.DEFAULT;
        if (cancel || useItem == Event.Result.DENY) useItem = cancel ? Event.Result.DENY : Event.Result.DEFAULT;
    }
}
