package bbmc.sandbox;

import bbmc.sim.SimulatedServer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import net.kyori.adventure.audience.Audience;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.entity.Player;

/** A flat world that remembers only the blocks that were set. */
public abstract class SandboxWorld implements World {
    record Position(int x, int y, int z) {}

    private final Map<Position, Material> changed = new ConcurrentHashMap<>();
    private final String name;

    static native SandboxWorld create(String name);

    SandboxWorld(String name) {
        this.name = name;
    }

    Material typeAt(Position position) {
        int y = position.y();
        if (!holds(y)) return Material.VOID_AIR;
        Material layer =
                y == getMinHeight() ? Material.BEDROCK : y <= SimulatedServer.GROUND ? Material.STONE : Material.AIR;
        return changed.getOrDefault(position, layer);
    }

    void setTypeAt(Position position, Material type) {
        if (!type.isBlock()) throw new IllegalArgumentException(type + " is not a block");
        if (holds(position.y())) changed.put(position, type);
    }

    private boolean holds(int y) {
        return y >= getMinHeight() && y < getMaxHeight();
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public UUID getUID() {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public int getMinHeight() {
        return SimulatedServer.MIN_HEIGHT;
    }

    @Override
    public int getMaxHeight() {
        return SimulatedServer.MAX_HEIGHT;
    }

    @Override
    public Location getSpawnLocation() {
        return new Location(this, 0, SimulatedServer.GROUND + 1, 0);
    }

    @Override
    public Block getBlockAt(int x, int y, int z) {
        return SandboxBlock.create(this, new Position(x, y, z));
    }

    @Override
    public Block getBlockAt(Location at) {
        return getBlockAt(at.getBlockX(), at.getBlockY(), at.getBlockZ());
    }

    @Override
    public Material getType(int x, int y, int z) {
        return typeAt(new Position(x, y, z));
    }

    @Override
    public void setType(int x, int y, int z, Material type) {
        setTypeAt(new Position(x, y, z), type);
    }

    @Override
    public List<Player> getPlayers() {
        return new ArrayList<>(Bukkit.getOnlinePlayers());
    }

    @Override
    public Iterable<? extends Audience> audiences() {
        return getPlayers();
    }

    @Override
    public String toString() {
        return "SandboxWorld{name=" + name + "}";
    }
}
