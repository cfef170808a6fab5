package bbmc.bukkit.blocks;

import bbmc.bukkit.blocks.Sweep.Box;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.bukkit.generator.ChunkGenerator.ChunkData;

/**
 * Writes a volume into a chunk that is being generated. Paper makes a new BlockData for each call that names a
 * material, so each state is made once. Its setRegion is only a loop, so runs are merged as far as that costs nothing.
 */
public final class ChunkFill {
    /** The outcomes of {@link #fill}. With either refusal, nothing has changed. */
    private static final int DONE = 0, NOT_A_BLOCK = 1, TOO_HIGH_OR_LOW = 2;

    private static final StateApi API = StateApi.CURRENT;
    private static final boolean HAS_DEPTH = StateApi.has(ChunkData.class, "getMinHeight");

    private final ChunkData chunk;
    private final Box box;
    /** Bukkit.createChunkData gives a class whose setRegion forgets the block entities of chests and their like. */
    private final boolean merges;

    private ChunkFill(ChunkData chunk, Box box) {
        this.chunk = chunk;
        this.box = box;
        merges = !chunk.getClass().getName().endsWith(".OldCraftChunkData");
    }

    /** @param blocks the ids, and the numbers of the states unless all are 0 */
    public static int fill(ChunkData chunk, int x, int y, int z, int sizeX, int sizeY, int sizeZ, char[][] blocks) {
        if (y < bottomOf(chunk) || y + (long) sizeY > chunk.getMaxHeight()) return TOO_HIGH_OR_LOW;
        if (Palette.firstNonBlock(blocks[0]) >= 0) return NOT_A_BLOCK;
        new ChunkFill(unwrapped(chunk), new Box(x, y, z, sizeX, sizeY, sizeZ))
                .write(blocks[0], blocks.length > 1 ? blocks[1] : null);
        return DONE;
    }

    public static int bottomOf(ChunkData chunk) {
        return HAS_DEPTH ? chunk.getMinHeight() : 0;
    }

    /** A generator module is given a proxy: see bbmc.host.generators.WatchedChunk. */
    private static ChunkData unwrapped(ChunkData chunk) {
        return Proxy.isProxyClass(chunk.getClass()) && Proxy.getInvocationHandler(chunk) instanceof Supplier<?> watched
                ? (ChunkData) watched.get()
                : chunk;
    }

    private void write(char[] ids, char[] states) {
        for (int start = 0, end; start < ids.length; start = end) {
            end = merges ? endOfRun(ids, states, start) : start + 1;
            if (ids[start] != Palette.KEEP)
                writeRun(start, end, Palette.stateOf(ids[start], states == null ? 0 : states[start]));
        }
    }

    private static int endOfRun(char[] ids, char[] states, int start) {
        int end = start + 1;
        while (end < ids.length && ids[end] == ids[start] && (states == null || states[end] == states[start])) end++;
        return end;
    }

    /** A run is at most five boxes: the rest of a row and of a layer, whole layers, whole rows, and part of a row. */
    private void writeRun(int start, int end, Object state) {
        int row = box.sizeX(), layer = row * box.sizeZ();
        for (int at = start; at < end; ) {
            int y = at / layer, z = (at - y * layer) / row, x = at - y * layer - z * row, left = end - at;
            int wide = Math.min(left, row - x);
            int deep = wide < row ? 1 : Math.min(left / row, box.sizeZ() - z);
            int high = wide * deep < layer ? 1 : left / layer;
            API.fill(chunk, box.x() + x, box.y() + y, box.z() + z, wide, high, deep, state);
            at += wide * deep * high;
        }
    }
}
