package bbmc.sim.console;

import bbmc.sim.players.SimulatedPlayer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bukkit.Bukkit;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Player;
import org.bukkit.inventory.ItemStack;

/** Reads the words of a {@code sim} command from left to right. Each method throws an InputException for a bad one. */
final class Arguments {
    private static final int WORLD_BORDER = 29_999_984;
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"(\\s+|$)");

    private final String usage;
    private String rest;

    Arguments(String text, String usage) {
        this.rest = text.stripLeading();
        this.usage = usage;
    }

    boolean hasMore() {
        return !rest.isEmpty();
    }

    /** Checks that nothing is left, before the command acts. */
    void end() {
        if (hasMore()) throw new InputException("\"" + rest.strip() + "\" is too much. Usage: " + usage);
    }

    String word(String what) {
        String[] parts = text(what).split("\\s+", 2);
        rest = parts.length > 1 ? parts[1] : "";
        return parts[0];
    }

    /** All that is left, with its spaces. */
    String text(String what) {
        if (!hasMore()) throw new InputException(what + " is missing. Usage: " + usage);
        String text = rest;
        rest = "";
        return text;
    }

    int integer(String what, int least, int most) {
        String word = word(what);
        if (!word.matches("-?\\d{1,10}") || Long.parseLong(word) < least || Long.parseLong(word) > most) {
            throw new InputException(
                    what + " must be a whole number from " + least + " to " + most + ", not " + word + ".");
        }
        return Integer.parseInt(word);
    }

    double number(String what, double least, double most) {
        String word = word(what);
        if (word.matches("-?\\d+(\\.\\d+)?(e-?\\d+)?")
                && Double.parseDouble(word) >= least
                && Double.parseDouble(word) <= most) return Double.parseDouble(word);
        throw new InputException(
                what + " must be a number from " + (long) least + " to " + (long) most + ", not " + word + ".");
    }

    double coordinate(String what) {
        return number(what, -WORLD_BORDER, WORLD_BORDER);
    }

    /** Reads the next word only if it is this one. */
    boolean skip(String word) {
        boolean there = rest.split("\\s+", 2)[0].equalsIgnoreCase(word);
        if (there) word(word);
        return there;
    }

    /** One of the choices, typed in any case. */
    String choice(String what, Collection<String> choices) {
        String word = word(what);
        return choices.stream()
                .filter(word::equalsIgnoreCase)
                .findAny()
                .orElseThrow(() -> new InputException(
                        what + " cannot be " + word + ". Use one of " + String.join(", ", choices) + "."));
    }

    <T extends Enum<T>> T constant(String what, Class<T> type) {
        return Enum.valueOf(
                type,
                choice(what, Stream.of(type.getEnumConstants()).map(Enum::name).toList()));
    }

    /** A material and perhaps an amount, which end the line. Air gives null. */
    ItemStack item(int most) {
        Material material = material("an item", Material::isItem);
        int amount = hasMore() ? integer("AMOUNT", 1, most) : 1;
        end();
        return material.isAir() ? null : new ItemStack(material, amount);
    }

    SimulatedPlayer living() {
        SimulatedPlayer player = player();
        if (player.isDead()) throw new InputException(player.getName() + " is dead, and has to respawn first.");
        return player;
    }

    /** A player's name, a UUID, or a selector that finds one entity. */
    Entity entity(Player asker) {
        String text = name();
        Player player = Bukkit.getPlayerExact(text);
        if (player != null) return player;
        try {
            List<Entity> found = Bukkit.selectEntities(asker, text);
            if (found.size() == 1) return found.get(0);
            throw new InputException("TARGET must be one entity, and " + text + " finds " + found.size() + ".");
        } catch (IllegalArgumentException error) {
            throw new InputException(error.getMessage());
        }
    }

    /** A word, or several in double quotes. */
    String name() {
        Matcher quoted = QUOTED.matcher(rest);
        if (!quoted.lookingAt()) return word("NAME");
        rest = rest.substring(quoted.end());
        return quoted.group(1);
    }

    /** As the game names it, in lower case. */
    String language() {
        String word = word("LOCALE");
        if (!word.matches("[A-Za-z]{2,4}([_-][A-Za-z]{2,4})?"))
            throw new InputException(word + " is not a locale, such as en_us or pt_br.");
        return word.replace('-', '_').toLowerCase(Locale.ROOT);
    }

    SimulatedPlayer player() {
        String name = name();
        if (Bukkit.getPlayerExact(name) instanceof SimulatedPlayer player) return player;
        String online =
                Bukkit.getOnlinePlayers().stream().map(Player::getName).sorted().collect(Collectors.joining(", "));
        throw new InputException(name + " is not online. Run \"sim join " + name + "\" first."
                + (online.isEmpty() ? "" : " Online: " + online + "."));
    }

    Block block(World world) {
        int x = integer("X", -WORLD_BORDER, WORLD_BORDER);
        int y = integer("Y", world.getMinHeight(), world.getMaxHeight() - 1);
        return world.getBlockAt(x, y, integer("Z", -WORLD_BORDER, WORLD_BORDER));
    }

    /** @param kind what the material has to be, such as "an item" */
    Material material(String kind, Predicate<Material> isKind) {
        String name = word("MATERIAL");
        Material material = Material.matchMaterial(name);
        if (material == null || material.isLegacy()) {
            var names = Arrays.stream(Material.values())
                    .filter(each -> !each.isLegacy())
                    .map(Material::name);
            throw new InputException("There is no material " + name + "." + Spelling.suggest(name, names));
        }
        if (!isKind.test(material)) throw new InputException(material + " is not " + kind + ".");
        return material;
    }
}
