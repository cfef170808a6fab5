package bbmc.bukkit.blocks;

import java.util.Arrays;
import org.bukkit.Chunk;
import org.bukkit.ChunkSnapshot;
import org.bukkit.Material;
import org.bukkit.World;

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

    /** The materials that were found to have one state only. A thread that misses another's finding repeats it. */
    private static final boolean[] PLAIN = new boolean[Material.values().length];

    private final char[] ids;
    private volatile char[] states;

    Reading(World world, Box box) {
        super(world, box);
        ids = new char[box.sizeX() * box.sizeY() * box.sizeZ()];
    }

    /** The ids, followed by the numbers of the states unless all are 0. One array crosses much faster than two. */
    public char[] result() {
        if (states == null) return ids;
        char[] both = Arrays.copyOf(ids, ids.length * 2);
        System.arraycopy(states, 0, both, ids.length, ids.length);
        return both;
    }

    @Override
    Layers open(Column column, int layers) {
        ChunkSnapshot chunk = column.area() * layers < WORTH_A_SNAPSHOT ? null : snapshotOf(column);
        return y -> {
            boolean plain = chunk == null ? readIds(column, y) : readIds(chunk, column, y);
            if (!plain) readStates(chunk, column, y);
        };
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

    /** Gives whether all that it met is known to have one state only. */
    private boolean readIds(Column column, int y) {
        boolean plain = true;
        for (int z = column.fromZ(); z < column.toZ(); z++) {
            int row = rowStart(y, z);
            for (int x = column.fromX(), end = column.toX(); x < end; x++) {
                int id = world.getBlockAt(x, y, z).getType().ordinal();
                ids[row + x] = (char) id;
                plain &= PLAIN[id];
            }
        }
        return plain;
    }

    private boolean readIds(ChunkSnapshot chunk, Column column, int y) {
        boolean plain = true;
        int west = column.fromX() & ~15;
        for (int z = column.fromZ(); z < column.toZ(); z++) {
            int row = rowStart(y, z) + west;
            for (int x = column.fromX() - west, end = column.toX() - west; x < end; x++) {
                int id = chunk.getBlockType(x, y, z & 15).ordinal();
                ids[row + x] = (char) id;
                plain &= PLAIN[id];
            }
        }
        return plain;
    }

    /** A pass of its own, since its calls would keep the compiler from tightening the loops above. */
    private void readStates(ChunkSnapshot chunk, Column column, int y) {
        for (int z = column.fromZ(); z < column.toZ(); z++) {
            int row = rowStart(y, z);
            for (int x = column.fromX(); x < column.toX(); x++) {
                char id = ids[row + x];
                if (PLAIN[id]) continue;
                if (!Palette.varies(id)) PLAIN[id] = true;
                else if (chunk == null) putState(row + x, API.stateOf(world.getBlockAt(x, y, z)));
                else putState(row + x, API.stateOf(chunk, x & 15, y, z & 15));
            }
        }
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
