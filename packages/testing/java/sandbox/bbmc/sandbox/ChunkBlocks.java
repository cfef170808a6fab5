package bbmc.sandbox;

import static bbmc.sim.SimulatedServer.GROUND;
import static bbmc.sim.SimulatedServer.MAX_HEIGHT;
import static bbmc.sim.SimulatedServer.MIN_HEIGHT;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bukkit.Material;
import org.bukkit.block.data.BlockData;

/** The blocks that were set in one chunk, over the flat world's layers. */
final class ChunkBlocks {
    static final ChunkBlocks UNTOUCHED = new ChunkBlocks(0, 0);

    private static final BlockData OUTSIDE = SandboxBlockData.defaultOf(Material.VOID_AIR);
    private static final BlockData FLOOR = SandboxBlockData.defaultOf(Material.BEDROCK);
    private static final BlockData UNDERGROUND = SandboxBlockData.defaultOf(Material.STONE);
    private static final BlockData SKY = SandboxBlockData.defaultOf(Material.AIR);

    private final int chunkX;
    private final int chunkZ;
    /** A layer or a block that was never set is null. */
    private final BlockData[][] layers = new BlockData[MAX_HEIGHT - MIN_HEIGHT][];

    ChunkBlocks(int chunkX, int chunkZ) {
        this.chunkX = chunkX;
        this.chunkZ = chunkZ;
    }

    BlockData get(int x, int y, int z) {
        if (!holds(y)) return OUTSIDE;
        BlockData set = placedAt(x, y, z);
        return set != null ? set : y == MIN_HEIGHT ? FLOOR : y <= GROUND ? UNDERGROUND : SKY;
    }

    /** Null if the block, which must be within the chunk, was never set. */
    BlockData placedAt(int x, int y, int z) {
        BlockData[] layer = layers[y - MIN_HEIGHT];
        return layer == null ? null : layer[z * 16 + x];
    }

    void set(int x, int y, int z, BlockData data) {
        if (holds(y)) layerAt(y)[z * 16 + x] = data;
    }

    /** The row must be within the chunk. */
    void setRow(int fromX, int toX, int y, int z, BlockData data) {
        Arrays.fill(layerAt(y), z * 16 + fromX, z * 16 + toX, data);
    }

    private BlockData[] layerAt(int y) {
        if (layers[y - MIN_HEIGHT] == null) layers[y - MIN_HEIGHT] = new BlockData[256];
        return layers[y - MIN_HEIGHT];
    }

    ChunkBlocks copy() {
        ChunkBlocks copy = new ChunkBlocks(chunkX, chunkZ);
        Arrays.setAll(copy.layers, y -> layers[y] == null ? null : layers[y].clone());
        return copy;
    }

    Stream<SandboxWorld.Position> changed() {
        return IntStream.range(0, layers.length * 256)
                .filter(i -> layers[i / 256] != null && layers[i / 256][i % 256] != null)
                .mapToObj(i -> new SandboxWorld.Position(
                        chunkX * 16 + i % 16, MIN_HEIGHT + i / 256, chunkZ * 16 + i / 16 % 16));
    }

    static boolean holds(int y) {
        return y >= MIN_HEIGHT && y < MAX_HEIGHT;
    }
}
