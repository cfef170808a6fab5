package bbmc.sim;

import bbmc.sim.inventory.PlainData;
import bbmc.sim.inventory.Stacks;
import bbmc.sim.output.Log;
import bbmc.sim.players.Connections;
import bbmc.sim.players.SimulatedPlayer;
import bbmc.sim.worlds.SimulatedWorld;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.bukkit.Bukkit;
import org.bukkit.GameMode;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.inventory.ItemStack;

/** What a real server keeps over a restart: the players, and the blocks of the first world. One start uses it up. */
final class SavedGame {
    private static final Path FILE = Path.of("restart.bin");

    private record SavedBlock(int x, int y, int z, String type) implements Serializable {}

    private record SavedPlace(String world, double x, double y, double z, float yaw, float pitch)
            implements Serializable {}

    private record SavedPlayer(
            String name,
            String language,
            boolean op,
            String gameMode,
            double health,
            int food,
            int level,
            SavedPlace place,
            byte[][] items,
            byte[] data)
            implements Serializable {}

    private record Game(SavedBlock[] blocks, SavedPlayer[] players) implements Serializable {}

    private SavedGame() {}

    static void write(Connections connections) {
        SavedBlock[] blocks = ((SimulatedWorld) Bukkit.getWorlds().get(0))
                .changedBlocks().stream()
                        .map(block -> new SavedBlock(
                                block.getX(),
                                block.getY(),
                                block.getZ(),
                                block.getType().name()))
                        .toArray(SavedBlock[]::new);
        SavedPlayer[] players =
                connections.known().stream().map(SavedGame::save).toArray(SavedPlayer[]::new);
        try {
            Files.write(FILE, PlainData.toBytes(new Game(blocks, players)));
        } catch (IOException error) {
            Log.SERVER.log(Level.SEVERE, "The game could not be saved", error);
        }
    }

    static void read(SimulatedServer server, Connections connections) {
        if (Files.notExists(FILE)) return;
        Game game;
        try {
            game = PlainData.fromBytes(Files.readAllBytes(FILE), Game.class);
            Files.delete(FILE);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        World world = server.getWorlds().get(0);
        for (SavedBlock block : game.blocks())
            world.getBlockAt(block.x(), block.y(), block.z()).setType(Material.valueOf(block.type()));
        for (SavedPlayer saved : game.players()) {
            SimulatedPlayer player = server.newPlayer(saved.name(), Connections.idOf(saved.name()));
            server.setOnline(player, true);
            restore(player, saved);
            server.setOnline(player, false);
            SavedPlace at = saved.place();
            // Plugins load the other worlds later.
            connections.remember(player, () -> {
                World there = server.getWorld(at.world());
                if (there != null)
                    player.setLocation(new Location(there, at.x(), at.y(), at.z(), at.yaw(), at.pitch()));
            });
        }
    }

    private static SavedPlayer save(SimulatedPlayer player) {
        player.windows().closeContainer(InventoryCloseEvent.Reason.UNKNOWN);
        Location at = player.getLocation();
        return new SavedPlayer(
                player.getName(),
                player.client().language(),
                player.isOp(),
                player.getGameMode().name(),
                player.getHealth(),
                player.getFoodLevel(),
                player.getLevel(),
                new SavedPlace(
                        at.isWorldLoaded() ? at.getWorld().getName() : "",
                        at.getX(),
                        at.getY(),
                        at.getZ(),
                        at.getYaw(),
                        at.getPitch()),
                Stream.of(player.getInventory().getContents())
                        .map(item -> Stacks.count(item) == 0 ? null : item.serializeAsBytes())
                        .toArray(byte[][]::new),
                PlainData.toBytes(PlainData.of(player.getPersistentDataContainer())));
    }

    private static void restore(SimulatedPlayer player, SavedPlayer saved) {
        player.client().setLanguage(saved.language());
        player.setOp(saved.op());
        player.setGameMode(GameMode.valueOf(saved.gameMode()));
        player.storeHealth(saved.health());
        player.setFoodLevel(saved.food());
        player.setLevel(saved.level());
        player.getInventory()
                .setContents(Stream.of(saved.items())
                        .map(bytes -> bytes == null ? null : ItemStack.deserializeBytes(bytes))
                        .toArray(ItemStack[]::new));
        PlainData.fill(player.getPersistentDataContainer(), PlainData.fromBytes(saved.data(), Map.class));
    }
}
