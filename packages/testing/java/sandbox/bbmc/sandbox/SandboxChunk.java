package bbmc.sandbox;

import java.util.Objects;
import org.bukkit.Chunk;
import org.bukkit.ChunkSnapshot;
import org.bukkit.World;

/** Every chunk of the sandbox is always loaded. */
public abstract class SandboxChunk implements Chunk {
    private final SandboxWorld world;
    private final int x;
    private final int z;

    static native SandboxChunk create(SandboxWorld world, int x, int z);

    SandboxChunk(SandboxWorld world, int x, int z) {
        this.world = world;
        this.x = x;
        this.z = z;
    }

    @Override
    public World getWorld() {
        return world;
    }

    @Override
    public int getX() {
        return x;
    }

    @Override
    public int getZ() {
        return z;
    }

    @Override
    public ChunkSnapshot getChunkSnapshot(boolean heights, boolean biomes, boolean climate) {
        return SandboxChunkSnapshot.create(world.copyOfChunk(x, z));
    }

    @Override
    public ChunkSnapshot getChunkSnapshot(boolean heights, boolean biomes, boolean climate, boolean light) {
        return getChunkSnapshot(heights, biomes, climate);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SandboxChunk that && world == that.world && x == that.x && z == that.z;
    }

    @Override
    public int hashCode() {
        return Objects.hash(x, z);
    }
}
