package bbmc.bukkit;

import org.bukkit.Material;
import org.bukkit.World;

/** Loops over a box of blocks in one call. Materials are ordinals; x runs fastest, then z, then y. */
public final class Blocks {
  private static final Material[] MATERIALS = Material.values();
  /** Leaves a block as it is. */
  private static final char KEEP = 0xffff;

  private Blocks() {}

  public static char[] read(World world, int x0, int y0, int z0, int sizeX, int sizeY, int sizeZ) {
    char[] ids = new char[sizeX * sizeY * sizeZ];
    int i = 0;
    for (int y = 0; y < sizeY; y++) {
      for (int z = 0; z < sizeZ; z++) {
        for (int x = 0; x < sizeX; x++) ids[i++] = (char) world.getBlockAt(x0 + x, y0 + y, z0 + z).getType().ordinal();
      }
    }
    return ids;
  }

  /** Returns the index of an id that is no block, before anything is changed, or else -1. */
  public static int write(World world, int x0, int y0, int z0, int sizeX, int sizeY, int sizeZ, char[] ids,
                          boolean physics) {
    boolean[] checked = new boolean[MATERIALS.length];
    for (int i = 0; i < ids.length; i++) {
      char id = ids[i];
      if (id == KEEP || id < checked.length && checked[id])
        continue;
      if (id >= checked.length || !MATERIALS[id].isBlock())
        return i;
      checked[id] = true;
    }
    int i = 0;
    for (int y = 0; y < sizeY; y++) {
      for (int z = 0; z < sizeZ; z++) {
        for (int x = 0; x < sizeX; x++) {
          char id = ids[i++];
          if (id != KEEP)
            world.getBlockAt(x0 + x, y0 + y, z0 + z).setType(MATERIALS[id], physics);
        }
      }
    }
    return -1;
  }
}
