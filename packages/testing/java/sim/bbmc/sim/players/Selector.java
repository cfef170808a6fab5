package bbmc.sim.players;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bukkit.Bukkit;
import org.bukkit.GameMode;
import org.bukkit.Location;
import org.bukkit.command.CommandSender;
import org.bukkit.entity.Entity;
import org.bukkit.entity.EntityType;
import org.bukkit.entity.Player;

/** Minecraft's target selectors, with the options that need no more than the API. No permission is checked. */
public final class Selector {
    private static final Pattern SELECTOR = Pattern.compile("@([aeprsn])(?:\\[(.*)])?");
    private static final Pattern OPTION =
            Pattern.compile("\\G\\s*(\\w+)\\s*=\\s*(!?)\\s*(?:\"([^\"]*)\"|([^,\"\\s\\]]*))\\s*(?:,|$)");
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{1,8}(-\\p{XDigit}{1,4}){3}-\\p{XDigit}{1,12}");

    private final Location origin;
    private final List<Predicate<Entity>> tests = new ArrayList<>();
    private int limit = Integer.MAX_VALUE;
    private String order = "arbitrary";

    private Selector(CommandSender sender) {
        origin = sender instanceof Entity entity
                ? entity.getLocation()
                : Bukkit.getWorlds().get(0).getSpawnLocation();
    }

    /** @param all the entities of every world */
    public static List<Entity> select(CommandSender sender, String text, Collection<? extends Entity> all) {
        Selector selector = new Selector(sender);
        try {
            selector.parse(sender, text);
        } catch (IllegalArgumentException error) {
            throw new IllegalArgumentException("Could not parse selector: " + text, error);
        }
        return selector.pick(all);
    }

    private void parse(CommandSender sender, String text) {
        Matcher parts = SELECTOR.matcher(text);
        if (ID.matcher(text).matches()) {
            tests.add(entity -> entity.getUniqueId().equals(UUID.fromString(text)));
        } else if (text.matches("[\\w.+-]{1,16}|\"[^\"]{1,16}\"")) {
            tests.add(entity -> entity instanceof Player && entity.getName().equalsIgnoreCase(text.replace("\"", "")));
        } else if (parts.matches()) {
            start(parts.group(1), sender);
            String options = Objects.requireNonNullElse(parts.group(2), "").strip();
            Matcher option = OPTION.matcher(options);
            for (int end = 0; end < options.length(); end = option.end()) {
                if (!option.find())
                    throw new IllegalArgumentException("Expected an option at " + options.substring(end));
                String value = Objects.requireNonNullElse(option.group(3), option.group(4));
                apply(option.group(1), !option.group(2).isEmpty(), value);
            }
        } else {
            throw new IllegalArgumentException("It is not a name, a UUID or a selector");
        }
    }

    private void start(String kind, CommandSender sender) {
        if ("apr".contains(kind)) tests.add(Player.class::isInstance);
        if ("en".contains(kind)) tests.add(entity -> !entity.isDead());
        if (kind.equals("s")) tests.add(sender::equals);
        if ("prn".contains(kind)) {
            limit = 1;
            order = kind.equals("r") ? "random" : "nearest";
        }
    }

    private void apply(String name, boolean negated, String value) {
        switch (name) {
            case "x" -> origin.setX(Double.parseDouble(value));
            case "y" -> origin.setY(Double.parseDouble(value));
            case "z" -> origin.setZ(Double.parseDouble(value));
            case "limit" -> {
                limit = Integer.parseInt(value);
                if (limit < 1) throw new IllegalArgumentException("The limit must be at least 1");
            }
            case "sort" -> {
                if (!value.matches("nearest|furthest|random|arbitrary"))
                    throw new IllegalArgumentException("There is no order " + value);
                order = value;
            }
            default -> tests.add(negated ? test(name, value).negate() : test(name, value));
        }
    }

    private Predicate<Entity> test(String name, String value) {
        return switch (name) {
            case "name" -> entity -> entity.getName().equals(value);
            case "tag" ->
                entity -> value.isEmpty()
                        ? entity.getScoreboardTags().isEmpty()
                        : entity.getScoreboardTags().contains(value);
            case "type" -> {
                EntityType type =
                        EntityType.valueOf(value.replaceFirst("^minecraft:", "").toUpperCase(Locale.ROOT));
                yield entity -> entity.getType() == type;
            }
            case "gamemode" -> {
                GameMode mode = GameMode.valueOf(value.toUpperCase(Locale.ROOT));
                tests.add(Player.class::isInstance);
                yield entity -> ((Player) entity).getGameMode() == mode;
            }
            case "distance" -> within(value, this::distance);
            case "level" -> within(value, entity -> entity instanceof Player player ? player.getLevel() : Double.NaN);
            default -> throw new IllegalArgumentException("The simulated servers do not have the option " + name);
        };
    }

    private static Predicate<Entity> within(String range, ToDoubleFunction<Entity> measure) {
        String[] ends = range.split("\\.\\.", -1);
        String last = ends[ends.length - 1];
        if (ends.length > 2 || ends[0].isEmpty() && last.isEmpty())
            throw new IllegalArgumentException(range + " is not a range");
        double least = ends[0].isEmpty() ? 0 : Double.parseDouble(ends[0]);
        double most = last.isEmpty() ? Double.MAX_VALUE : Double.parseDouble(last);
        return entity -> measure.applyAsDouble(entity) >= least && measure.applyAsDouble(entity) <= most;
    }

    private double distance(Entity entity) {
        return entity.getWorld() == origin.getWorld()
                ? entity.getLocation().distance(origin)
                : Double.POSITIVE_INFINITY;
    }

    private List<Entity> pick(Collection<? extends Entity> all) {
        List<Entity> found = new ArrayList<>(all);
        found.removeIf(entity -> !tests.stream().allMatch(test -> test.test(entity)));
        Comparator<Entity> nearest = Comparator.comparingDouble(this::distance);
        if (order.equals("random")) Collections.shuffle(found);
        if (order.endsWith("est")) found.sort(order.equals("nearest") ? nearest : nearest.reversed());
        return new ArrayList<>(found.subList(0, Math.min(limit, found.size())));
    }
}
