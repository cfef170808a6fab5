package bbmc.sandbox;

import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.block.Block;
import org.bukkit.block.BlockState;

/** The type that a block had. */
public abstract class SandboxBlockState implements BlockState {
    private final Block block;
    private final Material type;

    static native SandboxBlockState create(Block block);

    SandboxBlockState(Block block) {
        this.block = block;
        type = block.getType();
    }

    @Override
    public Block getBlock() {
        return block;
    }

    @Override
    public Material getType() {
        return type;
    }

    @Override
    public Location getLocation() {
        return block.getLocation();
    }
}
