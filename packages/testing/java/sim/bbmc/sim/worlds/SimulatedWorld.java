package bbmc.sim.worlds;

import java.util.List;
import org.bukkit.World;
import org.bukkit.block.Block;

/** What the shared code needs of each server's world, beyond the API. */
public interface SimulatedWorld extends World {
    /** The blocks that have been set. */
    List<Block> changedBlocks();
}
