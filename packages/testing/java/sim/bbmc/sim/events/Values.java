package bbmc.sim.events;

import bbmc.sim.output.Text;
import bbmc.sim.players.Screen;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import net.kyori.adventure.text.Component;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.OfflinePlayer;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.command.CommandSender;
import org.bukkit.entity.Entity;
import org.bukkit.entity.EntityType;
import org.bukkit.entity.Player;
import org.bukkit.inventory.ItemStack;

/** Converts between the plain data of a test and the values of events. */
final class Values {
    static final Object OPAQUE = new Object();

    private Values() {}

    static Object plain(Object value) {
        if (value instanceof Double || value instanceof Float) {
            double number = Double.parseDouble(value.toString());
            return Double.isFinite(number) ? number : OPAQUE;
        }
        if (value == null || value instanceof Boolean || value instanceof Number) return value;
        if (value instanceof String || value instanceof UUID) return value.toString();
        if (value instanceof Component text) return Text.plain(text);
        if (value instanceof Enum<?> constant) return constant.name();
        if (value instanceof Entity entity)
            return entity instanceof Player
                    ? entity.getName()
                    : entity.getUniqueId().toString();
        if (value instanceof CommandSender sender) return sender.getName();
        if (value instanceof OfflinePlayer player) return player.getName();
        if (value instanceof World world) return world.getName();
        if (value instanceof Location at) return List.of(at.getX(), at.getY(), at.getZ());
        if (value instanceof Block block) return List.of(block.getX(), block.getY(), block.getZ());
        if (value instanceof ItemStack item) return Screen.item(item);
        if (!(value instanceof Collection<?> all)) return OPAQUE;
        List<Object> items = all.stream().map(Values::plain).toList();
        return items.contains(OPAQUE) ? OPAQUE : items;
    }

    /** @throws IllegalArgumentException if the data does not stand for a value of the type */
    static Object parse(Object data, java.lang.reflect.Type generic, Defaults defaults) {
        Class<?> type = erased(generic);
        Object value = convert(data, type, generic, defaults);
        if (value == null ? data == null && !type.isPrimitive() : type.isInstance(value)) return value;
        String kind = type.isEnum() && type.getEnumConstants().length <= 40
                ? "one of " + Arrays.toString(type.getEnumConstants())
                : "of the type " + type.getSimpleName();
        throw new IllegalArgumentException(data + " is not " + kind);
    }

    static Class<?> erased(java.lang.reflect.Type type) {
        if (type instanceof ParameterizedType generic) return erased(generic.getRawType());
        return type instanceof Class<?> plain
                ? java.lang.invoke.MethodType.methodType(plain).wrap().returnType()
                : Object.class;
    }

    private static Object convert(Object data, Class<?> type, java.lang.reflect.Type generic, Defaults defaults) {
        if (data instanceof Number number) return number(number, type);
        if (data instanceof String text) return named(text, type, defaults);
        if (data instanceof Map<?, ?> item && type == ItemStack.class)
            return item(item.get("type"), item.get("amount") instanceof Integer amount ? amount : 1);
        if (!(data instanceof List<?> list)) return data;
        if (Collection.class.isAssignableFrom(type) && generic instanceof ParameterizedType elements) {
            Collection<Object> all = Set.class.isAssignableFrom(type) ? new LinkedHashSet<>() : new ArrayList<>();
            for (Object each : list) all.add(parse(each, elements.getActualTypeArguments()[0], defaults));
            return all;
        }
        if (list.size() != 3
                || !(list.get(0) instanceof Number x
                        && list.get(1) instanceof Number y
                        && list.get(2) instanceof Number z)) return null;
        Location at = new Location(defaults.world(), x.doubleValue(), y.doubleValue(), z.doubleValue());
        return type == Block.class ? at.getBlock() : at;
    }

    private static Object number(Number number, Class<?> type) {
        if (type == Double.class) return number.doubleValue();
        if (type == Float.class) return number.floatValue();
        if (number.doubleValue() != number.longValue()) return null;
        if (type == Long.class) return number.longValue();
        if (type == Short.class && number.shortValue() == number.longValue()) return number.shortValue();
        if (type == Byte.class && number.byteValue() == number.longValue()) return number.byteValue();
        return number.intValue() == number.longValue() ? number.intValue() : null;
    }

    private static Object named(String text, Class<?> type, Defaults defaults) {
        if (type == String.class) return text;
        if (type == Component.class) return Component.text(text);
        if (type == UUID.class) return UUID.fromString(text);
        if (type == World.class) return Bukkit.getWorld(text);
        if (type == ItemStack.class) return item(text, 1);
        if (type == OfflinePlayer.class) return Bukkit.getOfflinePlayer(text);
        if (type.isEnum())
            return Stream.of(type.getEnumConstants())
                    .filter(each -> ((Enum<?>) each).name().equals(text))
                    .findAny()
                    .orElse(null);
        if (text.equals("CONSOLE") && type.isInstance(Bukkit.getConsoleSender())) return Bukkit.getConsoleSender();
        if (!type.isAssignableFrom(Player.class) && !Entity.class.isAssignableFrom(type)) return null;
        Player player = Bukkit.getPlayerExact(text);
        if (player != null) return player;
        for (EntityType kind : EntityType.values()) {
            if (kind.name().equals(text)) return defaults.entity(kind);
        }
        List<Entity> found = Bukkit.selectEntities(Bukkit.getConsoleSender(), text);
        if (found.isEmpty()) throw new IllegalArgumentException(text + " is not in the game");
        return found.get(0);
    }

    private static ItemStack item(Object name, int amount) {
        Material material = Material.matchMaterial(String.valueOf(name));
        return material == null ? null : material.isAir() ? ItemStack.empty() : new ItemStack(material, amount);
    }
}
