package bbmc.sandbox.items;

import bbmc.sim.ServerThread;
import java.util.List;
import java.util.UUID;
import org.bukkit.Location;
import org.bukkit.World;
import org.bukkit.entity.Entity;
import org.bukkit.entity.EntityType;
import org.bukkit.entity.Item;
import org.bukkit.inventory.ItemStack;

/** An item on the ground, which stays where it is dropped. */
public abstract class SandboxItem implements Item {
    private final UUID id = UUID.randomUUID();
    private final Location location;
    private final List<Entity> ground;
    private volatile ItemStack stack;

    public static native SandboxItem create(Location location, ItemStack stack, List<Entity> ground);

    SandboxItem(Location location, ItemStack stack, List<Entity> ground) {
        this.location = location.clone();
        this.stack = stack.clone();
        this.ground = ground;
    }

    @Override
    public UUID getUniqueId() {
        return id;
    }

    @Override
    public String getName() {
        return stack.getType().name();
    }

    @Override
    public EntityType getType() {
        return EntityType.ITEM;
    }

    @Override
    public Location getLocation() {
        return location.clone();
    }

    @Override
    public World getWorld() {
        return location.getWorld();
    }

    @Override
    public ItemStack getItemStack() {
        return stack;
    }

    @Override
    public void setItemStack(ItemStack stack) {
        this.stack = stack.clone();
    }

    @Override
    public boolean isDead() {
        return !ground.contains(this);
    }

    @Override
    public void remove() {
        ServerThread.require("entity remove");
        ground.remove(this);
    }
}
