package bbmc.bench.driver;

import bbmc.bench.Crowd;
import bbmc.bench.Script;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.entity.Player;
import org.bukkit.event.Event;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.player.PlayerMoveEvent;

/** Events that their handler has no use for, and a crowd to read. src/workloads/getters.ts is the plugin's half. */
final class Getters {
    private final World world = Bukkit.getWorld("world");
    private final Player player = Driver.newPlayer("Walker");
    private final Block stone = world.getBlockAt(0, 60, 0), sand = world.getBlockAt(0, 90, 0);

    Getters(Script script) throws Exception {
        sand.setType(Material.SAND);
        for (int i = 0; i < Crowd.SIZE; i++) {
            Player member = Driver.newPlayer("Member" + i);
            member.teleport(new Location(world, i, 65, -i, 10, 0));
            Crowd.PLAYERS.add(member);
        }
        script.listen(BlockBreakEvent.class.getName(), "falling");
        script.listen(PlayerMoveEvent.class.getName(), "sinking");
    }

    /** One more event than those that are counted matches, so that the checksum is 1. */
    void breakBlocks(int count) {
        for (int i = 0; i <= count; i++) fire(new BlockBreakEvent(i == 0 ? sand : stone, player));
    }

    void move(int count) {
        Location high = new Location(world, 0, 65, 0), low = new Location(world, 0, -5, 0);
        for (int i = 0; i <= count; i++) fire(new PlayerMoveEvent(player, high, i == 0 ? low : high));
    }

    private static void fire(Event event) {
        Driver.last = event;
        Bukkit.getPluginManager().callEvent(event);
    }

    /** What a Java plugin would do in place of reading the crowd: it copies nothing. */
    static int sumCrowd() {
        double sum = 0;
        for (Object member : Crowd.PLAYERS) {
            Player player = (Player) member;
            Location at = player.getLocation();
            sum += at.getX() + at.getY() + at.getZ() + at.getYaw() + player.getHealth() + player.getFoodLevel();
        }
        return (int) (sum / Crowd.SIZE);
    }
}
