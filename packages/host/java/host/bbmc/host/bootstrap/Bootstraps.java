package bbmc.host.bootstrap;

import bbmc.host.plugins.GuestServices;
import bbmc.host.server.BootstrapContext;
import bbmc.host.server.Description;
import bbmc.host.server.JavaPlugin;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Paper's bootstrap phase, for all plugins. Paper offers it only to a jar with a paper-plugin.yml, and would then ignore
 * that jar's plugin.yml. So plugins stay as they are, and one companion jar has the phase on their behalf.
 */
public final class Bootstraps {
    public static final String COMPANION = "bbmc-bootstrap";

    private final GuestServices guests;
    private final long limitMillis;
    private final Map<String, Bootstrap> byName = new ConcurrentHashMap<>();
    private volatile List<File> places = List.of();
    private volatile boolean hasRun;

    public Bootstraps(GuestServices guests, long limitMillis) {
        this.guests = guests;
        this.limitMillis = limitMillis;
    }

    /**
     * Takes the jars and folders that the server will load, and gives whether the companion is needed. The server moves
     * the jars of {@code updates} into place before the phase.
     */
    public boolean expect(String[] loaded, String updates) {
        places = Arrays.stream(loaded).map(File::new).toList();
        return !BootstrapJars.in(places).isEmpty()
                || !BootstrapJars.in(List.of(new File(updates))).isEmpty();
    }

    /** The companion's bootstrapper calls this. Each plugin comes after those that it depends on. */
    public void run(Object companionContext, ClassLoader loader) {
        hasRun = true;
        List<Description> waiting = describeAll(loader);
        while (!waiting.isEmpty()) {
            // The server reports a circle when it loads the plugins.
            Description next = waiting.stream()
                    .filter(each -> waiting.stream().noneMatch(each::loadsAfter))
                    .findFirst()
                    .orElse(waiting.get(0));
            waiting.remove(next);
            try {
                Bootstrap bootstrap =
                        new Bootstrap(new BootstrapContext(companionContext, loader, next), guests, limitMillis);
                byName.put(next.name(), bootstrap);
                bootstrap.run(next, loader);
            } catch (ClassNotFoundException missing) {
                throw new IllegalStateException("This server's bootstrap phase is not one that bbmc knows.", missing);
            }
        }
    }

    /** What the server asks of the companion's main class. */
    public void answer(String request, JavaPlugin companion) {
        if (request.equals("disable")) byName.values().forEach(Bootstrap::stop);
        if (!request.equals("enable")) return;
        byName.forEach((name, bootstrap) ->
                bootstrap.serverIsUp(companion, companion.server().hasPlugin(name)));
    }

    /** As for a Java plugin, a failed bootstrap keeps the server from starting it. The owner still may. */
    public boolean allowsStart(JavaPlugin plugin) {
        Bootstrap bootstrap = byName.get(plugin.name());
        if (bootstrap == null || !bootstrap.hasFailed()) return true;
        plugin.logger().severe("It is not started, because its bootstrap has failed. The log above says why.");
        return false;
    }

    /** What became of the bootstrap in the code that is starting, or null if it has just run or there is none. */
    public String notice(JavaPlugin plugin, String unpacked, boolean isFirstStart) {
        Bootstrap bootstrap = byName.get(plugin.name());
        if (bootstrap != null) {
            // Bukkit's own reload ends it, and starts each plugin as if for the first time.
            if (isFirstStart && !bootstrap.hasEnded()) return null;
            return bootstrap.hasFailed()
                    ? "Its bootstrap has failed, and needs a restart of the server to run again."
                    : "Its bootstrap stays as it was when the server started. A change to that part needs a restart.";
        }
        if (!BootstrapJars.isMarkedFolder(unpacked)) return null;
        return hasRun || BootstrapContext.existsOn(plugin.server())
                ? "Its bootstrap has not run. That part needs a restart of the server."
                : "Its bootstrap is skipped, because only Paper has that phase.";
    }

    private List<Description> describeAll(ClassLoader loader) {
        Map<String, Description> found = new TreeMap<>();
        for (File jar : BootstrapJars.in(places)) {
            try {
                Description description = Description.read(jar, loader);
                found.put(description.name(), description);
            } catch (IOException | ReflectiveOperationException unreadable) {
                // The server has refused this jar, and said why.
                continue;
            }
        }
        return new ArrayList<>(found.values());
    }
}
