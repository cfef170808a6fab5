package bbmc.sim.console;

import bbmc.sim.Simulation;
import bbmc.sim.events.Firing;
import bbmc.sim.players.Chat;
import bbmc.sim.players.Grants;
import bbmc.sim.players.SimulatedPlayer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.bukkit.Bukkit;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.entity.Player;
import org.bukkit.event.player.PlayerCommandPreprocessEvent;
import org.bukkit.event.player.PlayerLocaleChangeEvent;
import org.bukkit.event.player.PlayerRegisterChannelEvent;
import org.bukkit.inventory.ItemStack;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;

/** The {@code sim} commands, with which the console plays the part of players and of the clock. */
final class SimCommands {
    private static final int MOST_TICKS = 1_728_000;
    private static final int LONGEST_CHAT = 256;
    private static final List<SimCommand> BASIC = List.of(
            new SimCommand("join", "NAME [LOCALE]", "A player joins", SimCommands::join),
            new SimCommand("quit", "NAME", "The player leaves", SimCommands::quit),
            new SimCommand("locale", "NAME LOCALE", "The player picks another language", SimCommands::locale),
            new SimCommand("listen", "NAME CHANNEL", "The player's game asks for plugin messages", SimCommands::listen),
            new SimCommand(
                    "hold", "NAME MATERIAL [AMOUNT]", "Puts an item in the player's main hand", SimCommands::hold),
            new SimCommand("break", "NAME X Y Z", "The player breaks a block", SimCommands::breakBlock),
            new SimCommand("run", "NAME COMMAND", "The player runs a command", SimCommands::runCommand),
            new SimCommand(
                    "complete",
                    "NAME TEXT",
                    "The player presses Tab after the start of a command",
                    SimCommands::complete),
            new SimCommand("chat", "NAME TEXT", "The player says something", SimCommands::chat),
            new SimCommand("op", "NAME", "Makes the player an operator", args -> setOp(args, true)),
            new SimCommand("deop", "NAME", "Takes that away", args -> setOp(args, false)),
            new SimCommand(
                    "grant", "NAME PERMISSION", "Gives the player a permission until they leave", SimCommands::grant),
            new SimCommand("block", "X Y Z [MATERIAL]", "Shows a block, or sets it with no event", SimCommands::block),
            new SimCommand(
                    "explore",
                    "WORLD",
                    "Has other threads generate chunks until the world closes",
                    SimCommands::explore),
            new SimCommand("tick", "[N]", "Runs N ticks at once; 20 are a second", SimCommands::tick),
            new SimCommand(
                    "fire",
                    "CLASS [FIELDS]",
                    "Fires any event, with fields as in { cancelled: true }",
                    SimCommands::fire),
            new SimCommand("save", "", "Has the stop keep players and blocks for the next start", SimCommands::save));
    private static final List<SimCommand> ENTRIES = Stream.of(BASIC, BodyCommands.ALL, WindowCommands.ALL)
            .flatMap(List::stream)
            .toList();

    private final Simulation simulation;

    SimCommands(Simulation simulation) {
        this.simulation = simulation;
    }

    static Stream<String> help() {
        return ENTRIES.stream().map(entry -> String.format("%-33s %s", entry.usage(), entry.about()));
    }

    Result run(String line) {
        String[] words = line.split("\\s+", 2);
        if (words[0].isEmpty() || words[0].equals("help")) {
            help().forEach(Bukkit.getConsoleSender()::sendMessage);
            return Result.SILENT;
        }
        for (SimCommand entry : ENTRIES) {
            if (!entry.name().equals(words[0])) continue;
            return entry.run().apply(simulation, new Arguments(words.length > 1 ? words[1] : "", entry.usage()));
        }
        String suggestion = Spelling.suggest(words[0], ENTRIES.stream().map(SimCommand::name));
        throw new InputException("There is no \"sim " + words[0] + "\"." + suggestion + " Type \"sim\" for the list.");
    }

    private static Result join(Simulation simulation, Arguments args) {
        String name = args.name();
        String language = args.hasMore() ? args.language() : null;
        args.end();
        if (name.length() > 16 || !name.matches("[.*]?\\w+( \\w+)*")) {
            throw new InputException(name + " is not a player's name, which is 1 to 16 of A-Z, a-z, 0-9 and _."
                    + " Floodgate's start with . or *, and may have spaces.");
        }
        if (Bukkit.getPlayerExact(name) != null) throw new InputException(name + " is already online.");
        String refusal = simulation.connections().join(name, language, simulation.loop());
        return refusal == null ? Result.SILENT : new Result(name + " was not let in: " + refusal, "denied", refusal);
    }

    @SuppressWarnings("deprecation")
    private static Result locale(Arguments args) {
        SimulatedPlayer player = args.player();
        String language = args.language();
        args.end();
        // Handlers still find the old one on the player.
        if (!language.equals(player.client().language())) new PlayerLocaleChangeEvent(player, language).callEvent();
        player.client().setLanguage(language);
        return new Result(player.getName() + "'s locale is " + language);
    }

    private static Result listen(Arguments args) {
        SimulatedPlayer player = args.player();
        String channel = args.word("CHANNEL");
        args.end();
        if (!channel.matches("BungeeCord|[a-z0-9_.-]+:[a-z0-9_./-]+"))
            throw new InputException(channel + " is not a channel. Write BungeeCord, or namespace:name in lower case.");
        // Plugins know the proxy's channel by its old name.
        String name = channel.equals("bungeecord:main") ? "BungeeCord" : channel;
        if (player.client().channels().add(name)) new PlayerRegisterChannelEvent(player, name).callEvent();
        return new Result(player.getName() + " listens to " + name);
    }

    private static Result quit(Simulation simulation, Arguments args) {
        Player player = args.player();
        args.end();
        simulation.connections().quit(player);
        return Result.SILENT;
    }

    private static Result hold(Arguments args) {
        Player player = args.player();
        Material material = args.material("an item", Material::isItem);
        int amount = args.hasMore() ? args.integer("AMOUNT", 1, 99) : 1;
        args.end();
        player.getInventory().setItemInMainHand(material.isAir() ? null : new ItemStack(material, amount));
        return new Result(player.getName() + " holds " + (amount > 1 ? amount + " " : "") + material);
    }

    private static Result breakBlock(Arguments args) {
        Player player = args.player();
        Block block = args.block(player.getWorld());
        args.end();
        Material before = block.getType();
        boolean broken = player.breakBlock(block);
        String what =
                broken ? " broke " + before + " at " + place(block) : "'s break at " + place(block) + " was cancelled";
        String now = block.getType().name();
        return new Result(player.getName() + what + "; the block is now " + now, "cancelled", !broken, "block", now);
    }

    private static Result runCommand(Arguments args) {
        Player player = args.player();
        String line = "/" + Dispatch.withoutSlash(args.text("COMMAND").strip());
        Bukkit.getLogger().info(player.getName() + " issued server command: " + line);
        PlayerCommandPreprocessEvent event = new PlayerCommandPreprocessEvent(player, line);
        if (!event.callEvent()) return new Result(player.getName() + "'s command was cancelled");
        Dispatch.run(event.getPlayer(), Dispatch.withoutSlash(event.getMessage()));
        return Result.SILENT;
    }

    private static Result complete(Arguments args) {
        Player player = args.player();
        String line = Dispatch.withoutSlash(args.text("TEXT"));
        List<String> offers = Objects.requireNonNullElse(Bukkit.getCommandMap().tabComplete(player, line), List.of());
        if (!line.contains(" "))
            offers = offers.stream().map(Dispatch::withoutSlash).toList();
        String list = offers.isEmpty() ? " nothing" : ": " + String.join(", ", offers);
        return new Result(player.getName() + " is offered" + list, "completions", offers);
    }

    private static Result chat(Simulation simulation, Arguments args) {
        Player player = args.player();
        String text = args.text("TEXT").strip();
        if (text.length() > LONGEST_CHAT) {
            throw new InputException(
                    "A line of chat has at most " + LONGEST_CHAT + " characters, not " + text.length() + ".");
        }
        Set<Player> online = new LinkedHashSet<>(Bukkit.getOnlinePlayers());
        AtomicReference<String> shown = new AtomicReference<>();
        simulation.loop().runOffThread("Async Chat Thread", () -> shown.set(Chat.say(player, text, online)));
        boolean cancelled = shown.get() == null;
        String note = cancelled ? player.getName() + "'s chat was cancelled" : null;
        return new Result(note, "cancelled", cancelled, "text", shown.get());
    }

    private static Result setOp(Arguments args, boolean op) {
        Player player = args.player();
        args.end();
        player.setOp(op);
        return new Result(player.getName() + (op ? " is an operator" : " is not an operator"));
    }

    private static Result grant(Arguments args) {
        Player player = args.player();
        String permission = args.word("PERMISSION");
        args.end();
        Grants.grant(player, permission);
        return new Result(player.getName() + " has the permission " + permission);
    }

    private static Result block(Arguments args) {
        Block block = args.block(Bukkit.getWorlds().get(0));
        Material material = args.hasMore() ? args.material("a block", Material::isBlock) : null;
        args.end();
        if (material != null) block.setType(material);
        return new Result(
                "The block at " + place(block) + " is " + block.getType(),
                "block",
                block.getType().name());
    }

    private static Result explore(Simulation simulation, Arguments args) {
        String name = args.word("WORLD");
        args.end();
        World world = Bukkit.getWorld(name);
        if (world == null) throw new InputException("There is no world named " + name + ".");
        simulation.chunkWorkers().explore(world);
        return new Result("Generating chunks of " + name);
    }

    private static Result tick(Simulation simulation, Arguments args) {
        int count = args.hasMore() ? args.integer("N", 0, MOST_TICKS) : 1;
        args.end();
        for (int i = 0; i < count && !Bukkit.isStopping(); i++)
            simulation.loop().tick();
        return new Result(
                "Ran " + count + (count == 1 ? " tick" : " ticks") + "; now at tick " + Bukkit.getCurrentTick());
    }

    private static Result fire(Simulation simulation, Arguments args) {
        String name = args.word("CLASS");
        String simple = name.substring(name.lastIndexOf('.') + 1);
        try {
            Object fields = args.hasMore() ? new Yaml().load(args.text("FIELDS")) : Map.of();
            if (!(fields instanceof Map<?, ?> given))
                throw new InputException("FIELDS must be in braces, as in { cancelled: true }.");
            return Result.view(simple, Firing.fire(name, given, simulation.loop()));
        } catch (IllegalArgumentException | YAMLException error) {
            throw new InputException(
                    simple + " cannot be fired: " + error.getMessage().replaceFirst("\\.?$", "."));
        }
    }

    private static Result save(Simulation simulation, Arguments args) {
        args.end();
        simulation.saveAtStop();
        return Result.SILENT;
    }

    private static String place(Block block) {
        return block.getX() + " " + block.getY() + " " + block.getZ();
    }
}
