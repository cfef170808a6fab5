package bbmc.sim.console;

import bbmc.sim.players.SimulatedPlayer;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bukkit.Bukkit;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.entity.Player;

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
