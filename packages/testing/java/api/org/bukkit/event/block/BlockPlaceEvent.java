package org.bukkit.event.block;

import org.bukkit.block.Block;
import org.bukkit.block.BlockState;
import org.bukkit.entity.Player;
import org.bukkit.inventory.EquipmentSlot;
import org.bukkit.inventory.ItemStack;

public class BlockPlaceEvent extends BlockEvent {
    protected Block placedAgainst;
    protected ItemStack itemInHand;
    protected Player player;
    protected BlockState replacedBlockState;
    protected boolean canBuild;
    protected EquipmentSlot hand;

    public BlockPlaceEvent(
            Block block,
            BlockState replaced,
            Block against,
            ItemStack item,
            Player player,
            boolean canBuild,
            EquipmentSlot hand) {
        super(block);
        replacedBlockState = replaced;
        placedAgainst = against;
        itemInHand = item;
        this.player = player;
        this.canBuild = canBuild;
        this.hand = hand;
    }

    public Player getPlayer() {
        return player;
    }

    public Block getBlockPlaced() {
        return block;
    }

    public Block getBlockAgainst() {
        return placedAgainst;
    }

    public BlockState getBlockReplacedState() {
        return replacedBlockState;
    }

    public ItemStack getItemInHand() {
        return itemInHand;
    }

    public EquipmentSlot getHand() {
        return hand;
    }

    public boolean canBuild() {
        return canBuild;
    }

    public void setBuild(boolean canBuild) {
        this.canBuild = canBuild;
    }
}
