package bbmc.host.plugins;

import bbmc.host.server.JavaPlugin;
import bbmc.host.server.World;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/**
 * The generators, populators and biome providers of one Worker, or of one generator module.
 *
 * <p>A chunk is saved for good once the calls for it have returned, and the server makes them whether or not the plugin
 * is enabled. So the code must last as long as a world has it, and a call that did not run in full must throw.
 */
public final class WorldCode {
    private static final String PACKAGE = "org.bukkit.generator.";
    private static final Set<String> BASES =
            Set.of(PACKAGE + "ChunkGenerator", PACKAGE + "BlockPopulator", PACKAGE + "BiomeProvider");

    private final JavaPlugin plugin;
    private final Predicate<Object> owns;
    /** What the calls were about. Another plugin may have wrapped the code, and its world then does not show it. */
    private final List<WeakReference<Object>> subjects = new CopyOnWriteArrayList<>();

    private final AtomicBoolean stoppedServer = new AtomicBoolean();

    public WorldCode(JavaPlugin plugin, Predicate<Object> owns) {
        this.plugin = plugin;
        this.owns = owns;
    }

    public static boolean isMaker(Object target) {
        for (Class<?> type = target == null ? null : target.getClass(); type != null; type = type.getSuperclass()) {
            if (BASES.contains(type.getName())) return true;
        }
        return false;
    }

    /** A call is about this, which may be a world. */
    public void note(Object subject) {
        if (subject == null || isSubject(subject)) return;
        subjects.removeIf(each -> each.refersTo(null));
        subjects.add(new WeakReference<>(subject));
    }

    /** The names of the loaded worlds that have some of this code. */
    public List<String> worlds() {
        return plugin.server().worlds().stream()
                .filter(world ->
                        isSubject(world.object()) || world.makers().stream().anyMatch(owns))
                .map(World::name)
                .toList();
    }

    /** For when the code can no longer run, so that the world's next chunk would crash the server. */
    public void stopServerIfNeeded(String reason) {
        List<String> worlds = worlds();
        if (worlds.isEmpty() || stoppedServer.getAndSet(true)) return;
        plugin.logger()
                .severe(reason + ", and " + describe(worlds) + " cannot be generated without it. "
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
