package bbmc.bukkit.blocks;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bukkit.ChunkSnapshot;
import org.bukkit.Material;
import org.bukkit.block.Block;
import org.bukkit.generator.ChunkGenerator.ChunkData;

/** Minecraft 1.12 and earlier, where a state is a material and a number from 0 to 15. Its text is wool[data=14]. */
final class DataValueApi implements StateApi {
    /** The default is not always 0, and only the server knows it. */
    private static final int DEFAULT = -1;

    private static final Pattern TEXT = Pattern.compile("(?:minecraft:)?([a-z0-9_]+)(?:\\[data=(1[0-5]|\\d)])?");

    private record State(Material material, int data) {}

    /** ChunkSnapshot.getBlockData, which the signatures cannot have with both of the types that it has returned. */
    private static final MethodHandle SNAPSHOT_DATA;

    static {
        try {
            MethodType type = MethodType.methodType(int.class, int.class, int.class, int.class);
            SNAPSHOT_DATA = MethodHandles.lookup().findVirtual(ChunkSnapshot.class, "getBlockData", type);
        } catch (ReflectiveOperationException absent) {
            throw new LinkageError("This server has neither BlockData nor data values.", absent);
        }
    }

    @Override
    public Object defaultOf(Material material) {
        return new State(material, DEFAULT);
    }

    @Override
    public boolean varies(Material material) {
        return material != Material.AIR;
    }

    @Override
    public Object parse(String text) {
        Matcher parts = TEXT.matcher(text);
        Material material =
                parts.matches() ? Material.getMaterial(parts.group(1).toUpperCase(Locale.ROOT)) : null;
        if (material == null || !material.isBlock())
            throw new IllegalArgumentException("Before Minecraft 1.13 a state is written as wool[data=14]");
        return new State(material, parts.group(2) == null ? DEFAULT : Integer.parseInt(parts.group(2)));
    }

    @Override
    public String text(Object state) {
        int data = ((State) state).data();
        return materialOf(state).name().toLowerCase(Locale.ROOT) + (data == DEFAULT ? "" : "[data=" + data + "]");
    }

    @Override
    public Material materialOf(Object state) {
        return ((State) state).material();
    }

    @Override
    public Object copy(Object state) {
        return state;
    }

    @Override
    public Object stateOf(Block block) {
        return new State(block.getType(), block.getData());
    }

    @Override
    public Object stateOf(ChunkSnapshot chunk, int x, int y, int z) {
        try {
            return new State(chunk.getBlockType(x, y, z), (int) SNAPSHOT_DATA.invokeExact(chunk, x, y, z));
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable undeclared) {
            throw new IllegalStateException(undeclared);
        }
    }

    @Override
    public void place(Block block, Object state, boolean physics) {
        State wanted = (State) state;
        // Glowstone tells the players of every block that is set, changed or not.
        if (block.getType() == wanted.material() && (!varies(wanted.material()) || block.getData() == wanted.data()))
            return;
        if (wanted.data() == DEFAULT) block.setType(wanted.material(), physics);
        else block.setTypeIdAndData(wanted.material().getId(), (byte) wanted.data(), physics);
    }

    /** Glowstone has no setRegion. */
    @Override
    public void fill(ChunkData chunk, int x, int y, int z, int sizeX, int sizeY, int sizeZ, Object state) {
        State wanted = (State) state;
        int type = wanted.material().getId();
        byte data = (byte) Math.max(wanted.data(), 0);
        for (int i = 0; i < sizeX * sizeY * sizeZ; i++)
            chunk.setBlock(x + i % sizeX, y + i / (sizeX * sizeZ), z + i / sizeX % sizeZ, type, data);
    }
}
