package bbmc.bench.driver;

import java.util.HashMap;
import java.util.Map;
import org.bukkit.Bukkit;
import org.bukkit.ChunkSnapshot;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.data.BlockData;

/**
 * The work of src/workloads/blocks.ts in Java. Where the scripts use the helpers, it takes the same way as those: it
 * copies a cube with its states, from snapshots if the cube is large, and makes the block data once.
 */
final class JavaBlocks {
    private static final boolean IN_BULK = Boolean.getBoolean("bench.helpers");

    private final World world = Bukkit.getWorld("world");
    private final boolean[] hasStates = IN_BULK ? materialsWithStates() : null;
    private final Map<Integer, BlockData> states = new HashMap<>();
    private int writes;

    private static boolean[] materialsWithStates() {
        boolean[] hasStates = new boolean[Material.values().length];
        for (Material type : Material.values()) {
            if (!type.isLegacy() && type.isBlock())
                hasStates[type.ordinal()] = type.createBlockData().getAsString().endsWith("]");
        }
        return hasStates;
    }

    int countAir(int side) {
        int air = 0;
        if (IN_BULK) {
            for (char id : copy(side)) air += id == Material.AIR.ordinal() ? 1 : 0;
            return air;
        }
        for (int y = 65 - side / 2; y < 65 + side / 2; y++) {
            for (int z = 0; z < side; z++) {
                for (int x = 0; x < side; x++) air += world.getBlockAt(x, y, z).getType() == Material.AIR ? 1 : 0;
            }
        }
        return air;
    }

    private char[] copy(int side) {
        char[] ids = new char[side * side * side];
        for (int north = 0; north < side; north += 16) {
            for (int west = 0; west < side; west += 16) {
                ChunkSnapshot chunk = side < 16
                        ? null
                        : world.getChunkAt(west >> 4, north >> 4).getChunkSnapshot(false, false, false, false);
                for (int layer = 0; layer < side; layer++)
                    copyLayer(chunk, 65 - side / 2 + layer, side, ids, (layer * side + north) * side + west);
            }
        }
        return ids;
    }

    private void copyLayer(ChunkSnapshot chunk, int y, int side, char[] ids, int start) {
        int width = Math.min(side, 16);
        for (int z = 0; z < width; z++) {
            for (int x = 0; x < width; x++) {
                Material type = chunk == null ? world.getBlockAt(x, y, z).getType() : chunk.getBlockType(x, y, z);
                ids[start + z * side + x] = (char) type.ordinal();
                if (!hasStates[type.ordinal()]) continue;
                BlockData state =
                        chunk == null ? world.getBlockAt(x, y, z).getBlockData() : chunk.getBlockData(x, y, z);
                states.put(start + z * side + x, state);
            }
        }
    }

    int fill() {
        Material material = writes++ % 2 == 0 ? Material.DIRT : Material.SAND;
        BlockData data = material.createBlockData();
        for (int y = 0; y < 32; y++) {
            for (int z = 0; z < 32; z++) {
                for (int x = 64; x < 96; x++) {
                    if (IN_BULK) world.getBlockAt(x, y, z).setBlockData(data, false);
                    else world.getBlockAt(x, y, z).setType(material, false);
                }
            }
        }
        return world.getBlockAt(95, 31, 31).getType() == material ? 1 : 0;
    }
}
