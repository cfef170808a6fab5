package bbmc.host.plugins;

import bbmc.host.guest.Guest;
import bbmc.host.server.JavaPlugin;
import bbmc.host.server.World;
import bbmc.runtime.Overseer;
import bbmc.runtime.ScriptStoppedException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * The generators, populators and biome providers of one Worker.
 *
 * <p>A chunk is saved for good once the calls for it have returned, and the server makes them whether or not the plugin
 * is enabled. So the Worker must last as long as a world has its code, and a call that did not run in full must throw.
 */
final class WorldCode implements Overseer {
    private static final String PACKAGE = "org.bukkit.generator.";
    private static final Set<String> BASES =
            Set.of(PACKAGE + "ChunkGenerator", PACKAGE + "BlockPopulator", PACKAGE + "BiomeProvider");

    private final JavaPlugin plugin;
    private final Guest guest;
    /** What the calls were about. Another plugin may have wrapped the code, and its world then does not show it. */
    private final List<WeakReference<Object>> subjects = new CopyOnWriteArrayList<>();

    private final AtomicBoolean stoppedServer = new AtomicBoolean();

    WorldCode(JavaPlugin plugin, Guest guest) {
        this.plugin = plugin;
        this.guest = guest;
    }

    @Override
    public boolean covers(Object target) {
        for (Class<?> type = target == null ? null : target.getClass(); type != null; type = type.getSuperclass()) {
            if (BASES.contains(type.getName())) return true;
        }
        return false;
    }

    @Override
    public Object call(Object[] arguments, Supplier<Object> callback) {
        if (arguments.length > 1 && arguments[1] != null && !isSubject(arguments[1])) {
            subjects.removeIf(subject -> subject.refersTo(null));
            subjects.add(new WeakReference<>(arguments[1]));
        }
        try {
            return callback.get();
        } catch (ScriptStoppedException stopped) {
            stopServerIfNeeded();
            throw stopped;
        }
    }

    /** The names of the loaded worlds that have some of this code. */
    List<String> worlds() {
        return plugin.server().worlds().stream()
                .filter(world ->
                        isSubject(world.object()) || world.makers().stream().anyMatch(guest::owns))
                .map(World::name)
                .toList();
    }

    /** For when the code can no longer run, so that the world's next chunk would crash the server. */
    void stopServerIfNeeded() {
        List<String> worlds = worlds();
        if (worlds.isEmpty() || stoppedServer.getAndSet(true)) return;
        plugin.logger()
                .severe("Its code was stopped, and " + describe(worlds) + " cannot be generated without it. "
                        + "The server is stopping, so that no unfinished chunk is saved.");
        plugin.server().shutdown();
    }

    static String describe(List<String> worlds) {
        return (worlds.size() == 1 ? "the world " : "the worlds ") + String.join(", ", worlds);
    }

    private boolean isSubject(Object candidate) {
        for (WeakReference<Object> subject : subjects) {
            if (subject.refersTo(candidate)) return true;
        }
        return false;
    }
}
