package bbmc.sim.console;

import bbmc.sim.inventory.Click;
import bbmc.sim.inventory.Drag;
import bbmc.sim.inventory.Stacks;
import bbmc.sim.inventory.View;
import bbmc.sim.inventory.Windows;
import bbmc.sim.players.Actions;
import bbmc.sim.players.Screen;
import bbmc.sim.players.SimulatedPlayer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bukkit.Bukkit;
import org.bukkit.GameMode;
import org.bukkit.Material;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Item;
import org.bukkit.entity.Player;
import org.bukkit.event.inventory.ClickType;
import org.bukkit.event.inventory.InventoryClickEvent;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.inventory.InventoryView;
import org.bukkit.inventory.ItemStack;

/** The {@code sim} commands for a player's items and windows, and for what they see. */
final class WindowCommands {
    static final List<SimCommand> ALL = List.of(
            new SimCommand(
                    "give",
                    "NAME MATERIAL [AMOUNT]",
                    "Adds to the player's inventory, with no event",
                    WindowCommands::give),
            new SimCommand("drop", "NAME", "The player drops one of what they hold", WindowCommands::drop),
            new SimCommand(
                    "click",
                    "NAME SLOT|outside [HOW]",
                    "The player clicks in their open window",
                    WindowCommands::click),
            new SimCommand(
                    "drag", "NAME left|right SLOT...", "The player drags what is on the cursor", WindowCommands::drag),
            new SimCommand(
                    "creative",
                    "NAME SLOT MATERIAL [AMOUNT]",
                    "The player fills a slot in creative mode",
                    WindowCommands::creative),
            new SimCommand("close", "NAME", "The player closes their window", WindowCommands::close),
            new SimCommand(
                    "show", "NAME WHAT", "Shows the player's menu, inventory, sidebar and more", WindowCommands::show),
            new SimCommand("drops", "", "Shows the items on the ground", WindowCommands::drops));

    private static final Map<String, ClickType> CLICKS = new LinkedHashMap<>();

    static {
        for (ClickType type : List.of(
                ClickType.LEFT,
                ClickType.RIGHT,
                ClickType.SHIFT_LEFT,
                ClickType.SHIFT_RIGHT,
                ClickType.MIDDLE,
                ClickType.DOUBLE_CLICK,
                ClickType.DROP,
                ClickType.CONTROL_DROP,
                ClickType.SWAP_OFFHAND)) CLICKS.put(type.name(), type);
        for (int key = 1; key <= 9; key++) CLICKS.put(Integer.toString(key), ClickType.NUMBER_KEY);
    }

    private WindowCommands() {}

    private static Result give(Arguments args) {
        Player player = args.player();
        ItemStack item = args.item(36 * 64);
        if (item == null) throw new InputException("Air cannot be given.");
        int left = Stacks.count(Stacks.add(player.getInventory(), item).get(0));
        return new Result(player.getName() + " got " + (item.getAmount() - left) + " " + item.getType());
    }

    private static Result drop(Arguments args) {
        SimulatedPlayer player = args.living();
        args.end();
        Material held = player.getInventory().getItemInMainHand().getType();
        if (held.isAir()) throw new InputException(player.getName() + " holds nothing.");
        return Result.of(player, Actions.drop(player), "drop", "dropped " + held);
    }

    private static Result click(Arguments args) {
        SimulatedPlayer player = args.living();
        Windows windows = player.windows();
        View view = windows.current();
        int raw = args.skip("outside") ? InventoryView.OUTSIDE : args.integer("SLOT", 0, view.size() - 1);
        String how = args.hasMore() ? args.choice("HOW", CLICKS.keySet()) : "LEFT";
        args.end();
        ClickType type = CLICKS.get(how);
        InventoryClickEvent event = null;
        // The first of the two clicks is an ordinary one.
        if (type == ClickType.DOUBLE_CLICK && windows.cursor().isEmpty())
            event = new Click(windows, raw, ClickType.LEFT, -1).run();
        if (windows.current() == view)
            event = new Click(windows, raw, type, type == ClickType.NUMBER_KEY ? Integer.parseInt(how) - 1 : -1).run();
        String action = event.getAction().name();
        return new Result(
                Result.of(player, !event.isCancelled(), "click", "clicked: " + action)
                        .text(),
                "cancelled",
                event.isCancelled(),
                "action",
                action);
    }

    private static Result drag(Arguments args) {
        SimulatedPlayer player = args.living();
        boolean right = args.choice("BUTTON", List.of("left", "right")).equals("right");
        List<Integer> slots = new ArrayList<>();
        do slots.add(args.integer("SLOT", 0, player.windows().current().size() - 1));
        while (args.hasMore());
        return Result.of(player, !Drag.run(player.windows(), slots, right), "drag", "dragged");
    }

    private static Result creative(Arguments args) {
        SimulatedPlayer player = args.living();
        int raw = args.integer("SLOT", 1, 45);
        ItemStack item = args.item(99);
        if (player.getGameMode() != GameMode.CREATIVE)
            throw new InputException(player.getName() + " is not in creative mode.");
        return Result.of(
                player, !Click.creative(player.windows(), raw, item).isCancelled(), "click", "filled slot " + raw);
    }

    private static Result close(Arguments args) {
        SimulatedPlayer player = args.player();
        args.end();
        player.windows().close(InventoryCloseEvent.Reason.PLAYER);
        return new Result(player.getName() + " closed their window");
    }

    private static Result show(Arguments args) {
        SimulatedPlayer player = args.player();
        String what = args.choice("WHAT", List.of("menu", "inventory", "cursor", "sidebar", "bossbars", "status"));
        args.end();
        return Result.view(
                player.getName() + "'s " + what,
                switch (what) {
                    case "menu" -> Screen.menu(player);
                    case "inventory" -> Screen.items(player.getInventory());
                    case "cursor" -> Screen.item(player.windows().cursor());
                    case "sidebar" -> Screen.sidebar(player);
                    case "bossbars" -> Screen.bossBars(player);
                    default -> Screen.status(player);
                });
    }

    private static Result drops(Arguments args) {
        args.end();
        List<Entity> items = Bukkit.selectEntities(Bukkit.getConsoleSender(), "@e[type=item]");
        return Result.view(
                "On the ground",
                items.stream()
                        .map(item -> Screen.item(((Item) item).getItemStack()))
                        .toList());
    }
}
