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
        return y -> read(chunk, column, y);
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

    /** From the world itself if the snapshot is null. */
    private void read(ChunkSnapshot chunk, Column column, int y) {
        Material last = null;
        boolean varies = false;
        for (int z = column.fromZ(); z < column.toZ(); z++) {
            int row = rowStart(y, z);
            for (int x = column.fromX(); x < column.toX(); x++) {
                Material material =
                        chunk == null ? world.getBlockAt(x, y, z).getType() : chunk.getBlockType(x & 15, y, z & 15);
                ids[row + x] = (char) material.ordinal();
                if (material != last) varies = Palette.varies(material.ordinal());
                last = material;
                if (varies) putState(row + x, stateAt(chunk, x, y, z, material));
            }
        }
    }

    private Object stateAt(ChunkSnapshot chunk, int x, int y, int z, Material material) {
        return chunk == null
                ? API.stateOf(world.getBlockAt(x, y, z), material)
                : API.stateOf(chunk, x & 15, y, z & 15, material);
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
