package bbmc.sim.events;

import bbmc.sim.players.Life;
import io.papermc.paper.chat.ChatRenderer;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import net.kyori.adventure.text.Component;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.NamespacedKey;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.block.BlockFace;
import org.bukkit.command.CommandSender;
import org.bukkit.entity.Entity;
import org.bukkit.entity.EntityType;
import org.bukkit.entity.Item;
import org.bukkit.entity.LivingEntity;
import org.bukkit.entity.Player;
import org.bukkit.event.entity.EntityDamageEvent;
import org.bukkit.inventory.CampfireRecipe;
import org.bukkit.inventory.ItemStack;
import org.bukkit.util.Vector;

/** What an event gets where the test names nothing: a player, and what is at hand around them. */
final class Defaults implements AutoCloseable {
    /** Null on an empty server. */
    private final Player player;

    private final World world;
    /** Made for this event. Only an item is put in the world, and it is removed afterwards. */
    private final Map<Class<?>, Entity> entities = new HashMap<>();

    /** Whether a player would be out of place as the event's entity. */
    private final boolean ofMobs;

    private final Material blockType;

    Defaults(Class<?> event, Player player) {
        ofMobs = event.getSimpleName()
                .matches("(Creature|Entity|Spawner|TrialSpawner)(Spawn|Death|Breed|Tame|Transform)Event");
        blockType = event.getSimpleName().startsWith("Anvil") ? Material.valueOf("ANVIL") : Material.STONE;
        this.player = player;
        world = player == null ? Bukkit.getWorlds().get(0) : player.getWorld();
    }

    World world() {
        return world;
    }

    /** By their names, the fields for which nothing, false or 0 would be a strange start. */
    Map<String, Object> usual() {
        return new TreeMap<>(Map.of(
                "cancellable",
                true,
                "canBuild",
                true,
                "willAttack",
                true,
                "showDeathMessages",
                true,
                "hotbarButton",
                -1,
                "lines",
                new ArrayList<>(Collections.nCopies(4, Component.empty())),
                "name",
                player == null ? "" : player.getName()));
    }

    Object filled(Class<?> type, java.lang.reflect.Type generic) {
        if (type != List.class || !(generic instanceof ParameterizedType list)) return of(type);
        return new ArrayList<>(Collections.singleton(of(Values.erased(list.getActualTypeArguments()[0]))));
    }

    Object of(Class<?> type) {
        if (type.isPrimitive()) return Array.get(Array.newInstance(type, 1), 0);
        if (type.isArray())
            return type == String[].class
                    ? new String[] {"", "", "", ""}
                    : Array.newInstance(type.getComponentType(), 0);
        if (type == BlockFace.class) return BlockFace.UP;
        if (type == Material.class) return Material.STONE;
        if (type.isEnum()) return type.getEnumConstants()[0];
        if (type == CommandSender.class && player == null) return Bukkit.getConsoleSender();
        boolean mob = ofMobs && (type == Entity.class || type == LivingEntity.class);
        if (!mob && type != Object.class && type.isAssignableFrom(Player.class)) return player();
        try {
            Object value = mob
                    ? entity(EntityType.ZOMBIE)
                    : Entity.class.isAssignableFrom(type) ? entity(type.asSubclass(Entity.class)) : atHand(type);
            if (value != null) return value;
        } catch (Absent absent) {
            throw absent;
        } catch (RuntimeException lacking) {
            // This server cannot make one.
            return standIn(type);
        }
        return standIn(type);
    }

    private Object atHand(Class<?> type) {
        Location at = player == null ? world.getSpawnLocation().clone() : player.getLocation();
        Block ground = world.getBlockAt(
                at.getBlockX(),
                Math.max(world.getMinHeight(), Math.min(at.getBlockY(), world.getMaxHeight()) - 1),
                at.getBlockZ());
        return switch (type.getSimpleName()) {
            case "String" -> "";
            case "Component" -> Component.empty();
            case "List", "Collection", "Iterable" -> new ArrayList<>();
            case "Set" -> new LinkedHashSet<>();
            case "Map" -> new LinkedHashMap<>();
            case "UUID" -> player == null ? new UUID(0, 0) : player.getUniqueId();
            case "InetAddress" -> InetAddress.getLoopbackAddress();
            case "InetSocketAddress" -> new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
            case "World" -> world;
            case "Location" -> at;
            case "Block" -> ground;
            case "BlockState" -> ground.getState();
            case "BlockData" -> Bukkit.createBlockData(blockType);
            case "Chunk" -> world.getChunkAt(at);
            case "Exception", "Throwable" -> new Exception("Fired by a test");
            case "CampfireRecipe" ->
                new CampfireRecipe(
                        NamespacedKey.minecraft("stone"), new ItemStack(Material.STONE), Material.STONE, 0, 1);
            case "CachedServerIcon" -> Bukkit.getServerIcon();
            case "Vector" -> new Vector();
            case "NamespacedKey", "Key" -> NamespacedKey.minecraft("stone");
            case "ItemStack" ->
                player == null || player.getInventory().getItemInMainHand().isEmpty()
                        ? new ItemStack(Material.STONE)
                        : player.getInventory().getItemInMainHand();
            case "InventoryView" -> player().getOpenInventory();
            case "Inventory" -> player().getInventory();
            case "PlayerProfile" -> player().getPlayerProfile();
            case "DamageSource" -> Life.source(EntityDamageEvent.DamageCause.CUSTOM, null);
            case "Plugin" -> Bukkit.getPluginManager().getPlugins()[0];
            case "ChatRenderer" ->
                (ChatRenderer) (source, name, message, viewer) -> Component.text("<")
                        .append(name)
                        .append(Component.text("> "))
                        .append(message);
            default -> firstConstant(type);
        };
    }

    Entity entity(EntityType type) {
        try {
            return entity(type.getEntityClass());
        } catch (RuntimeException lacking) {
            throw new IllegalArgumentException("a " + type + " cannot be made. " + lacking.getMessage(), lacking);
        }
    }

    private Entity entity(Class<? extends Entity> type) {
        Location at = (Location) atHand(Location.class);
        return entities.computeIfAbsent(type, key -> {
            if (type == Item.class) return world.dropItem(at, (ItemStack) atHand(ItemStack.class));
            // An interface such as Projectile or Tameable stands for the first kind that has it.
            Class<? extends Entity> kind = Stream.of(EntityType.values())
                    .<Class<? extends Entity>>map(EntityType::getEntityClass)
                    .filter(each -> each != null && type.isAssignableFrom(each))
                    .findFirst()
                    .orElse(type);
            return world.createEntity(at, kind);
        });
    }

    private static Object firstConstant(Class<?> type) {
        for (java.lang.reflect.Field field : type.getFields()) {
            if (!Modifier.isStatic(field.getModifiers()) || field.getType() != type) continue;
            try {
                return field.get(null);
            } catch (IllegalAccessException hidden) {
                return null;
            }
        }
        return null;
    }

    /** It gives what is at hand, and for anything else says what it is. A class cannot have one, and gets null. */
    private Object standIn(Class<?> type) {
        if (!type.isInterface() || type.isSealed()) return null;
        return Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> switch (method.getName()) {
                    case "equals" -> self == args[0];
                    case "hashCode" -> System.identityHashCode(self);
                    case "toString" -> "a stand-in for " + type.getSimpleName();
                    default ->
                        Optional.ofNullable(self instanceof Entity ? null : atHand(method.getReturnType()))
                                .orElseThrow(() -> new UnsupportedOperationException("The " + Bukkit.getName()
                                        + " server cannot make a " + type.getSimpleName()
                                        + " for a fired event, so its " + method.getName() + " does not work."));
                });
    }

    private Player player() {
        if (player == null) throw new Absent();
        return player;
    }

    @Override
    public void close() {
        for (Entity entity : entities.values()) if (entity instanceof Item && !entity.isDead()) entity.remove();
    }

    /** The event needs a player, and there is none. */
    static final class Absent extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        Absent() {
            super("it needs a player, and nobody is online. Have one join first");
        }
    }
}
