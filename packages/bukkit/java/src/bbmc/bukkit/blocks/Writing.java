package bbmc.bukkit.blocks;

import org.bukkit.World;

/** Places blocks with the palette's states, where Block.setType would make a new one for each. */
public final class Writing extends Sweep {
    private static final StateApi API = StateApi.CURRENT;

    private final char[] ids;
    private final char[] states;
    private final boolean physics;

    /** Arrays of one block fill the box with it. The states may be null. */
    Writing(World world, Box box, char[] ids, char[] states, boolean physics) {
        super(world, box);
        this.ids = ids;
        this.states = states;
        this.physics = physics;
    }

    @Override
    Layers open(Column column, int layers) {
        return y -> write(column, y);
    }

    private void write(Column column, int y) {
        for (int z = column.fromZ(); z < column.toZ(); z++) {
            int row = rowStart(y, z);
            for (int x = column.fromX(); x < column.toX(); x++) {
                int index = ids.length == 1 ? 0 : row + x;
                if (ids[index] == Palette.KEEP) continue;
                Object state = Palette.stateOf(ids[index], states == null ? 0 : states[index]);
                API.place(world.getBlockAt(x, y, z), state, physics);
            }
        }
    }
}
