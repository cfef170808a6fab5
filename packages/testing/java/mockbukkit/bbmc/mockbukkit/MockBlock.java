package bbmc.mockbukkit;

import bbmc.sim.ServerThread;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.block.data.BlockData;
import org.mockbukkit.mockbukkit.block.BlockMock;

/** A block that only the server thread may change. */
public final class MockBlock extends BlockMock {
    private volatile boolean changed;

    MockBlock(Material type, Location location) {
        super(type, location);
    }

    boolean hasChanged() {
        return changed;
    }

    private void change() {
        ServerThread.require("block onPlace");
        changed = true;
    }

    @Override
    public void setType(Material type) {
        change();
        super.setType(type);
    }

    @Override
    public void setBlockData(BlockData data) {
        setBlockData(data, true);
    }

    @Override
    public void setBlockData(BlockData data, boolean physics) {
        change();
        // Only setType gives the block the BlockState of its material, such as a Chest.
        if (data.getMaterial() != getType()) super.setType(data.getMaterial());
        super.setBlockData(data, physics);
    }

    /** MockBukkit's own gives the very location that the block goes by. */
    @Override
    public Location getLocation() {
        return super.getLocation().clone();
    }
}
