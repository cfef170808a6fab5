package bbmc.bukkit.blocks;

import org.bukkit.ChunkSnapshot;
import org.bukkit.Material;
import org.bukkit.block.Block;
import org.bukkit.generator.ChunkGenerator.ChunkData;

/** How a server's API gives and takes the state of a block. A state is an object that equals any other for the same. */
interface StateApi {
    StateApi CURRENT = has(Block.class, "getBlockData") ? new BlockDataApi() : new DataValueApi();

    static boolean has(Class<?> type, String method, Class<?>... parameters) {
        try {
            type.getMethod(method, parameters);
            return true;
        } catch (NoSuchMethodException absent) {
            return false;
        }
    }

    Object defaultOf(Material material);

    /** Whether a block of this material can be in any state but the default. */
    boolean varies(Material material);

    /** Throws an IllegalArgumentException for text that names no state. */
    Object parse(String text);

    String text(Object state);

    Material materialOf(Object state);

    /** One that nobody else can change. */
    Object copy(Object state);

    Object stateOf(Block block);

    Object stateOf(ChunkSnapshot chunk, int x, int y, int z);

    void place(Block block, Object state, boolean physics);

    void fill(ChunkData chunk, int x, int y, int z, int sizeX, int sizeY, int sizeZ, Object state);
}
