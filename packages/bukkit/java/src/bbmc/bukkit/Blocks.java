package bbmc.bukkit;

import org.bukkit.Material;
import org.bukkit.World;

/** Loops over a box of blocks in one call. Materials are ordinals; x runs fastest, then z, then y. */
public final class Blocks {
    private static final Material[] MATERIALS = Material.values();
    /** Leaves a block as it is. */
    private static final char KEEP = 0xffff;

    private Blocks() {}

    public static char[] read(World world, int x, int y, int z, int sizeX, int sizeY, int sizeZ) {
        char[] ids = new char[sizeX * sizeY * sizeZ];
        for (int row = 0; row < sizeY * sizeZ; row++)
            readRow(world, x, y + row / sizeZ, z + row % sizeZ, ids, row * sizeX, sizeX);
        return ids;
    }

    /** Returns the index of an id that is no block, before anything is changed, or else -1. */
    public static int write(
            World world, int x, int y, int z, int sizeX, int sizeY, int sizeZ, char[] ids, boolean physics) {
        int refused = firstNonBlock(ids);
        if (refused >= 0) return refused;
        for (int row = 0; row < sizeY * sizeZ; row++)
            writeRow(world, x, y + row / sizeZ, z + row % sizeZ, ids, row * sizeX, sizeX, physics);
        return -1;
    }

    // A row has a method of its own, because the JVM compiles one that is called often much sooner than one long loop.
    private static void readRow(World world, int x, int y, int z, char[] ids, int start, int length) {
        for (int i = 0; i < length; i++)
            ids[start + i] = (char) world.getBlockAt(x + i, y, z).getType().ordinal();
    }

    private static void writeRow(World world, int x, int y, int z, char[] ids, int start, int length, boolean physics) {
        for (int i = 0; i < length; i++) {
            char id = ids[start + i];
            if (id != KEEP) world.getBlockAt(x + i, y, z).setType(MATERIALS[id], physics);
        }
    }

    private static int firstNonBlock(char[] ids) {
        boolean[] checked = new boolean[MATERIALS.length];
        for (int i = 0; i < ids.length; i++) {
            char id = ids[i];
            if (id == KEEP || id < checked.length && checked[id]) continue;
            if (id >= checked.length || !MATERIALS[id].isBlock()) return i;
            checked[id] = true;
        }
        return -1;
    }
}
