package bbmc.sandbox;

import java.util.Objects;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.block.BlockState;
import org.bukkit.block.data.BlockData;

public abstract class SandboxBlock implements Block {
    private final SandboxWorld world;
    private final SandboxWorld.Position position;

    static native SandboxBlock create(SandboxWorld world, SandboxWorld.Position position);

    SandboxBlock(SandboxWorld world, SandboxWorld.Position position) {
        this.world = world;
        this.position = position;
    }

    @Override
    public Material getType() {
        return world.dataAt(position).getMaterial();
    }

    @Override
    public void setType(Material type) {
        setBlockData(SandboxBlockData.defaultOf(type));
    }

    @Override
    public void setType(Material type, boolean applyPhysics) {
        setType(type);
    }

    @Override
    public BlockData getBlockData() {
        return world.dataAt(position);
    }

    @Override
    public void setBlockData(BlockData data) {
        world.setDataAt(position, Objects.requireNonNull(data));
    }

    @Override
    public void setBlockData(BlockData data, boolean applyPhysics) {
        setBlockData(data);
    }

    @Override
    public BlockState getState() {
        return SandboxBlockState.create(this);
    }

    @Override
    public boolean isEmpty() {
        return getType().isAir();
    }

    @Override
    public World getWorld() {
        return world;
    }

    @Override
    public int getX() {
        return position.x();
    }

    @Override
    public int getY() {
        return position.y();
    }

    @Override
    public int getZ() {
        return position.z();
    }

    @Override
    public Location getLocation() {
        return new Location(world, getX(), getY(), getZ());
    }

    @Override
    public Block getRelative(int east, int up, int south) {
        return world.getBlockAt(getX() + east, getY() + up, getZ() + south);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SandboxBlock that && world == that.world && position.equals(that.position);
    }

    @Override
    public int hashCode() {
        return position.hashCode();
    }

    @Override
    public String toString() {
        return "SandboxBlock{x=" + getX() + ",y=" + getY() + ",z=" + getZ() + ",type=" + getType() + "}";
    }
}
