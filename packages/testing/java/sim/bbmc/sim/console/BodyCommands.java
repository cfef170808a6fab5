package bbmc.sim.console;

import bbmc.sim.players.Actions;
import bbmc.sim.players.Life;
import bbmc.sim.players.SimulatedPlayer;
import java.util.List;
import org.bukkit.GameMode;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.block.Block;
import org.bukkit.entity.Entity;
import org.bukkit.entity.LivingEntity;
import org.bukkit.entity.Player;
import org.bukkit.event.entity.EntityDamageEvent.DamageCause;

/** The {@code sim} commands with which a player moves, uses things, fights and dies. */
final class BodyCommands {
    static final List<SimCommand> ALL = List.of(
            new SimCommand("move", "NAME X Y Z", "The player walks there in one step", BodyCommands::move),
            new SimCommand("place", "NAME X Y Z", "The player places the block that they hold", BodyCommands::place),
            new SimCommand(
                    "interact",
                    "NAME left|right [X Y Z]",
                    "The player clicks the air or a block",
                    BodyCommands::interact),
            new SimCommand(
                    "touch", "NAME TARGET", "The player right-clicks a player or an entity", BodyCommands::touch),
            new SimCommand("attack", "NAME TARGET [DAMAGE]", "The player hits one", BodyCommands::attack),
            new SimCommand("damage", "NAME DAMAGE [CAUSE]", "The player is hurt", BodyCommands::damage),
            new SimCommand("kill", "NAME", "The player dies", BodyCommands::kill),
            new SimCommand("respawn", "NAME", "The dead player comes back", BodyCommands::respawn),
            new SimCommand("gamemode", "NAME MODE", "Sets the player's game mode", BodyCommands::gameMode));

    private static final double MOST_DAMAGE = 1e9;

    private BodyCommands() {}

    private static Result move(Arguments args) {
        SimulatedPlayer player = args.living();
        double x = args.coordinate("X"), y = args.coordinate("Y"), z = args.coordinate("Z");
        args.end();
        boolean moved = Actions.move(player, x, y, z);
        Location at = player.getLocation();
        return Result.of(player, moved, "move", "is at " + at.getX() + " " + at.getY() + " " + at.getZ());
    }

    private static Result place(Arguments args) {
        Player player = args.living();
        Block block = args.block(player.getWorld());
        args.end();
        Material held = player.getInventory().getItemInMainHand().getType();
        if (held.isAir() || !held.isBlock())
            throw new InputException(
                    player.getName() + " holds " + held + ", which cannot be placed. Have them hold a block first.");
        if (!block.isEmpty()) throw new InputException("There is already " + block.getType() + " there.");
        Result result = Result.of(player, Actions.place(player, block), "placing", "placed " + held);
        return new Result(
                result.text(),
                "cancelled",
                result.fields()[1],
                "block",
                block.getType().name());
    }

    private static Result interact(Arguments args) {
        Player player = args.living();
        boolean left = args.choice("BUTTON", List.of("left", "right")).equals("left");
        Block block = args.hasMore() ? args.block(player.getWorld()) : null;
        args.end();
        return Result.of(
                player,
                Actions.interact(player, left, block),
                "click",
                "clicked " + (block == null ? "the air" : block.getType()));
    }

    private static Result touch(Arguments args) {
        Player player = args.living();
        Entity target = args.entity(player);
        args.end();
        return Result.of(player, Actions.interact(player, target), "click", "clicked " + target.getName());
    }

    private static Result attack(Arguments args) {
        Player player = args.living();
        Entity target = args.entity(player);
        double amount = args.hasMore() ? args.number("DAMAGE", 0, MOST_DAMAGE) : 1;
        args.end();
        if (!(target instanceof LivingEntity victim) || victim == player || victim.isDead())
            throw new InputException(player.getName() + " cannot attack " + target.getName()
                    + ". The target must be another, and alive.");
        boolean hit = Life.hurt(victim, amount, DamageCause.ENTITY_ATTACK, player);
        return Result.of(player, hit, "attack", "hit " + victim.getName() + ", whose health is " + victim.getHealth());
    }

    private static Result damage(Arguments args) {
        Player player = args.living();
        double amount = args.number("DAMAGE", 0, MOST_DAMAGE);
        DamageCause cause = args.hasMore() ? args.constant("CAUSE", DamageCause.class) : DamageCause.CUSTOM;
        args.end();
        boolean hurt = Life.hurt(player, amount, cause, null);
        return Result.of(player, hurt, "damage", "has " + player.getHealth() + " health");
    }

    private static Result kill(Arguments args) {
        Player player = args.living();
        args.end();
        Life.hurt(player, Float.MAX_VALUE, DamageCause.KILL, null);
        return Result.of(player, player.isDead(), "death", "is dead");
    }

    private static Result respawn(Arguments args) {
        SimulatedPlayer player = args.player();
        args.end();
        if (!player.isDead()) throw new InputException(player.getName() + " is not dead.");
        Life.respawn(player);
        return new Result(player.getName() + " respawned");
    }

    private static Result gameMode(Arguments args) {
        Player player = args.player();
        GameMode mode = args.constant("MODE", GameMode.class);
        args.end();
        player.setGameMode(mode);
        return Result.of(player, player.getGameMode() == mode, "change of game mode", "is in " + mode + " mode");
    }
}
