package bbmc.bukkit.blocks;

import org.bukkit.Chunk;
import org.bukkit.ChunkSnapshot;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.Block;

/**
 * Reads a box. A Block looks its chunk up at each use. A snapshot does not, but copies the whole chunk first, so it is
 * taken only where enough of the chunk is read. Making a state costs more than finding a material, so it is done only
 * for materials that have several.
 */
public final class Reading extends Sweep {
    private static final StateApi API = StateApi.CURRENT;

    /** Paper can leave out the light, and then copies only the packed sections that are not air: some tens of KB. */
    private static final boolean LEAN =
            StateApi.has(Chunk.class, "getChunkSnapshot", boolean.class, boolean.class, boolean.class, boolean.class);

    private static final int WORTH_A_SNAPSHOT = LEAN ? 1024 : 8192;

    private final char[] ids;
    private volatile char[] states;

    Reading(World world, Box box) {
        super(world, box);
        ids = new char[box.sizeX() * box.sizeY() * box.sizeZ()];
    }

    /** The ids, and the numbers of the states unless all are 0. */
    public char[][] result() {
        return states == null ? new char[][] {ids} : new char[][] {ids, states};
    }

    @Override
    Layers open(Column column, int layers) {
        ChunkSnapshot chunk = column.area() * layers < WORTH_A_SNAPSHOT ? null : snapshotOf(column);
        return chunk == null ? y -> readWorld(column, y) : y -> readSnapshot(chunk, column, y);
    }

    private ChunkSnapshot snapshotOf(Column column) {
        Chunk chunk = world.getChunkAt(column.fromX() >> 4, column.fromZ() >> 4);
        try {
            return LEAN
                    ? chunk.getChunkSnapshot(false, false, false, false)
                    : chunk.getChunkSnapshot(false, false, false);
        } catch (RuntimeException unimplemented) {
            // MockBukkit's own worlds have none. If the chunk itself is at fault, reading its blocks says so.
            return null;
        }
    }

    private void readWorld(Column column, int y) {
        for (int z = column.fromZ(); z < column.toZ(); z++) {
            int row = rowStart(y, z);
            for (int x = column.fromX(); x < column.toX(); x++) {
                Block block = world.getBlockAt(x, y, z);
                Material material = block.getType();
                if (putId(row + x, material)) putState(row + x, API.stateOf(block, material));
            }
        }
    }

    private void readSnapshot(ChunkSnapshot chunk, Column column, int y) {
        for (int z = column.fromZ(); z < column.toZ(); z++) {
            int row = rowStart(y, z);
            for (int x = column.fromX(); x < column.toX(); x++) {
                Material material = chunk.getBlockType(x & 15, y, z & 15);
                if (putId(row + x, material)) putState(row + x, API.stateOf(chunk, x & 15, y, z & 15, material));
            }
        }
    }

    /** Gives whether the state is needed too. */
    private boolean putId(int index, Material material) {
        ids[index] = (char) material.ordinal();
        return Palette.varies(material.ordinal());
    }

    private void putState(int index, Object state) {
        char number = Palette.numberOf(ids[index], state);
        if (number != 0) (states == null ? makeStates() : states)[index] = number;
    }

    private synchronized char[] makeStates() {
        if (states == null) states = new char[ids.length];
        return states;
    }
}
