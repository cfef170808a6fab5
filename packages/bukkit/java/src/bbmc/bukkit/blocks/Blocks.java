package bbmc.bukkit.blocks;

import bbmc.bukkit.blocks.Sweep.Box;
import org.bukkit.World;

/** Reads and writes a box of blocks: all in one call, or as a sweep that the caller advances. */
public final class Blocks {
    private Blocks() {}

    /** Gives what {@link Reading#result} does. */
    public static char[] read(World world, int x, int y, int z, int sizeX, int sizeY, int sizeZ) {
        Reading reading = reading(world, x, y, z, sizeX, sizeY, sizeZ);
        reading.finish();
        return reading.result();
    }

    public static Reading reading(World world, int x, int y, int z, int sizeX, int sizeY, int sizeZ) {
        return new Reading(world, new Box(x, y, z, sizeX, sizeY, sizeZ));
    }

    /** Takes what {@link #writing} does. Gives false, with nothing changed, if an id is no block. */
    public static boolean write(
            World world, int x, int y, int z, int sizeX, int sizeY, int sizeZ, char[][] blocks, boolean physics) {
        Writing writing = writing(world, x, y, z, sizeX, sizeY, sizeZ, blocks, physics);
        if (writing != null) writing.finish();
        return writing != null;
    }

    /**
     * @param blocks the ids, and the numbers of the states unless all are 0. Those of one block fill the box with it.
     * @return null if an id is no block
     */
    public static Writing writing(
            World world, int x, int y, int z, int sizeX, int sizeY, int sizeZ, char[][] blocks, boolean physics) {
        if (Palette.firstNonBlock(blocks[0]) >= 0) return null;
        char[] states = blocks.length > 1 ? blocks[1] : null;
        return new Writing(world, new Box(x, y, z, sizeX, sizeY, sizeZ), blocks[0], states, physics);
    }
}
