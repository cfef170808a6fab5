package bbmc.bukkit.blocks;

import org.bukkit.World;

/**
 * Goes through a box chunk by chunk, and through each chunk from the bottom up. In its arrays x runs fastest, then z,
 * then y. Different threads may advance different chunks at once.
 */
public abstract class Sweep {
    record Box(int x, int y, int z, int sizeX, int sizeY, int sizeZ) {}

    /** The part of the box in one chunk. Each end is exclusive. */
    record Column(int fromX, int toX, int fromZ, int toZ) {
        int area() {
            return (toX - fromX) * (toZ - fromZ);
        }
    }

    /** The work on one layer of a column. It is called often, so the JVM compiles it much sooner than one long loop. */
    interface Layers {
        void visit(int y);
    }

    private static final long NO_LIMIT = Long.MAX_VALUE;

    final World world;
    final Box box;

    Sweep(World world, Box box) {
        this.world = world;
        this.box = box;
    }

    abstract Layers open(Column column, int layers);

    /**
     * Does one layer of a chunk, and more until the time is up.
     *
     * @param done how many of its layers are done already
     * @return how many are done now
     */
    public final int advance(int chunkX, int chunkZ, int done, long nanos) {
        long start = nanos == NO_LIMIT ? 0 : System.nanoTime();
        Column column = new Column(
                Math.max(box.x(), chunkX << 4),
                Math.min(box.x() + box.sizeX(), chunkX + 1 << 4),
                Math.max(box.z(), chunkZ << 4),
                Math.min(box.z() + box.sizeZ(), chunkZ + 1 << 4));
        Layers layers = open(column, box.sizeY() - done);
        int layer = done;
        do layers.visit(box.y() + layer++);
        while (layer < box.sizeY() && (nanos == NO_LIMIT || System.nanoTime() - start < nanos));
        return layer;
    }

    final void finish() {
        for (int z = box.z() >> 4; z <= box.z() + box.sizeZ() - 1 >> 4; z++)
            for (int x = box.x() >> 4; x <= box.x() + box.sizeX() - 1 >> 4; x++) advance(x, z, 0, NO_LIMIT);
    }

    /** A block's index is this plus its x. */
    final int rowStart(int y, int z) {
        return ((y - box.y()) * box.sizeZ() + z - box.z()) * box.sizeX() - box.x();
    }
}
