package org.bukkit.event.block;

import org.bukkit.block.Block;
import org.bukkit.entity.Player;

public class BlockBreakEvent extends BlockExpEvent {
    private final Player breaker;
    private boolean drops = true;

    public BlockBreakEvent(Block block, Player breaker) {
        super(block, 0);
        this.breaker = breaker;
    }

    public Player getPlayer() {
        return breaker;
    }

    public boolean isDropItems() {
        return drops;
    }

    public void setDropItems(boolean drops) {
        this.drops = drops;
    }
}
