package bbmc.sim.players;

import bbmc.sim.inventory.Stacks;
import bbmc.sim.inventory.View;
import bbmc.sim.output.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bukkit.Location;
import org.bukkit.entity.Player;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.PlayerInventory;
import org.bukkit.inventory.meta.ItemMeta;
import org.bukkit.scoreboard.DisplaySlot;
import org.bukkit.scoreboard.Objective;
import org.bukkit.scoreboard.Score;
import org.bukkit.scoreboard.Scoreboard;
import org.bukkit.scoreboard.Team;

/** What a player sees, as the plain data that a test gets. */
public final class Screen {
    private static final int SIDEBAR_LINES = 15;

    private Screen() {}

    /** Null for an empty slot. What the item lacks is left out. */
    public static Map<String, Object> item(ItemStack stack) {
        if (Stacks.count(stack) == 0) return null;
        Map<String, Object> item = new LinkedHashMap<>();
        item.put("type", stack.getType().name());
        item.put("amount", stack.getAmount());
        ItemMeta meta = stack.getItemMeta();
        if (meta.hasDisplayName()) item.put("name", Text.plain(meta.displayName()));
        else if (meta.hasItemName()) item.put("name", Text.plain(meta.itemName()));
        if (meta.hasLore())
            item.put("lore", meta.lore().stream().map(Text::plain).toList());
        Map<String, Integer> levels = new TreeMap<>();
        meta.getEnchants()
                .forEach((enchantment, level) -> levels.put(enchantment.getKey().getKey(), level));
        if (!levels.isEmpty()) item.put("enchantments", levels);
        return item;
    }

    /** Without the two slots that the API lists for an animal's armour and saddle. */
    public static List<Map<String, Object>> items(Inventory inventory) {
        return Stream.of(inventory.getContents())
                .limit(inventory instanceof PlayerInventory ? 41 : inventory.getSize())
                .map(Screen::item)
                .toList();
    }

    public static Map<String, Object> menu(SimulatedPlayer player) {
        View view = player.windows().current();
        return view.isOwn() ? null : Map.of("title", Text.plain(view.title()), "items", items(view.getTopInventory()));
    }

    /** The highest score comes first, and the game hides entries that start with #. */
    public static Map<String, Object> sidebar(Player player) {
        Scoreboard board = player.getScoreboard();
        Objective objective = board.getObjective(DisplaySlot.SIDEBAR);
        if (objective == null) return null;
        List<String> lines = board.getEntries().stream()
                .filter(entry -> !entry.startsWith("#"))
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .map(objective::getScore)
                .filter(Score::isScoreSet)
                .sorted(Comparator.comparingInt(Score::getScore).reversed())
                .limit(SIDEBAR_LINES)
                .map(score -> line(score, board.getEntryTeam(score.getEntry())))
                .toList();
        return Map.of("title", Text.plain(objective.displayName()), "lines", lines);
    }

    private static String line(Score score, Team team) {
        String text = score.customName() == null ? Text.plain(score.getEntry()) : Text.plain(score.customName());
        return team == null ? text : Text.plain(team.prefix()) + text + Text.plain(team.suffix());
    }

    public static List<Map<String, Object>> bossBars(SimulatedPlayer player) {
        return player.client().gauges().stream()
                .map(bar ->
                        Map.<String, Object>of("title", bar.title(), "progress", bar.progress(), "color", bar.color()))
                .toList();
    }

    public static Map<String, Object> location(Location at) {
        Map<String, Object> place = new LinkedHashMap<>();
        place.put("world", at.getWorld() == null ? null : at.getWorld().getName());
        place.put("x", at.getX());
        place.put("y", at.getY());
        place.put("z", at.getZ());
        return place;
    }

    public static Map<String, Object> status(Player player) {
        return Map.of(
                "health",
                player.getHealth(),
                "food",
                player.getFoodLevel(),
                "gameMode",
                player.getGameMode().name(),
                "location",
                location(player.getLocation()));
    }
}
