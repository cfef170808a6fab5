package bbmc.host.plugins;

import bbmc.host.eval.Compiler;
import bbmc.host.eval.EvalCommand;
import bbmc.host.guest.Guest;
import bbmc.host.guest.Script;
import bbmc.host.server.JavaPlugin;
import bbmc.host.server.Sender;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The console's and the operators' {@code /bbmc}. */
public final class AdminCommand {
    private static final String PERMISSION = "bbmc.admin";
    private static final List<String> ACTIONS = List.of("list", "status", "reload", "enable", "disable", "profile");
    private static final String USAGE =
            "Usage: bbmc list | status [NAME] | reload NAME | enable NAME | disable NAME | profile NAME [SECONDS] | "
                    + EvalCommand.USAGE;
    private static final int PROFILE_SECONDS = 30;
    private static final int MOST_PROFILE_SECONDS = 600;
    private static final double MEGABYTE = 1024 * 1024;

    private final Plugins plugins;
    private final JavaPlugin host;
    private final EvalCommand eval;
    /** A token for each profile that is being recorded. */
    private final Map<Guest, Object> profiles = new WeakHashMap<>();

    /** @param compiler null while {@code bbmc eval} is off */
    public AdminCommand(Plugins plugins, JavaPlugin host, Compiler compiler) {
        this.plugins = plugins;
        this.host = host;
        eval = new EvalCommand(host, plugins.guests.pump(), new EvalTargets(plugins, host), compiler);
    }

    public void run(Sender sender, String[] args) {
        if (!sender.hasPermission(PERMISSION)) {
            sender.tell("You need the permission " + PERMISSION + " for that.");
            return;
        }
        if (args.length > 0 && args[0].equalsIgnoreCase("eval")) eval.run(sender, args);
        // On Folia a player's command runs on the thread of the player's region.
        else if (host.server().isFolia()) plugins.guests.pump().later(() -> dispatch(sender, args));
        else dispatch(sender, args);
    }

    public List<String> complete(Sender sender, String[] args) {
        if (args.length > 1 && args[0].equalsIgnoreCase("eval")) return eval.complete(sender, args);
        if (!sender.hasPermission(PERMISSION) || args.length == 0 || args.length > 2) return List.of();
        if (args.length == 2 && args[0].equalsIgnoreCase("list")) return List.of();
        String typed = args[args.length - 1];
        Stream<String> actions =
                Stream.concat(ACTIONS.stream(), Stream.of("eval").filter(word -> eval.isOpenTo(sender)));
        Stream<String> words = args.length == 1 ? actions : names();
        return words.filter(word -> word.regionMatches(true, 0, typed, 0, typed.length()))
                .toList();
    }

    private void dispatch(Sender sender, String[] args) {
        String action = args.length == 0 ? "" : args[0].toLowerCase(Locale.ROOT);
        if (args.length == 1 && (action.equals("list") || action.equals("status"))) {
            if (plugins.all().isEmpty()) sender.tell("There are no bbmc plugins.");
            for (HostedPlugin each : plugins.all())
                sender.tell(action.equals("list") ? each.title() + ": " + each.state() : status(each));
            if (action.equals("status")) sender.tell(processStatus());
            return;
        }
        if (!ACTIONS.contains(action)
                || action.equals("list")
                || args.length < 2
                || args.length > (action.equals("profile") ? 3 : 2)) {
            sender.tell(USAGE);
            return;
        }

        HostedPlugin target = plugins.named(args[1]);
        if (target == null) {
            if (action.equals("enable")) install(sender, args[1]);
            else
                sender.tell("There is no bbmc plugin named " + args[1] + ". There are: "
                        + String.join(", ", names().toList()) + ".");
        } else if (target.guest() != null && target.guest().isCalling()) {
            // The plugin sent this command itself, and cannot be replaced while it runs.
            plugins.guests.pump().later(() -> dispatch(sender, args));
        } else {
            switch (action) {
                case "status" -> sender.tell(status(target));
                case "reload" -> swap(sender, target, "Reloaded");
                case "enable" -> enable(sender, target);
                case "disable" -> disable(sender, target);
                default -> profile(sender, target, args.length > 2 ? args[2] : Integer.toString(PROFILE_SECONDS));
            }
        }
    }

    private Stream<String> names() {
        return plugins.all().stream().map(each -> each.plugin.name());
    }

    private void enable(Sender sender, HostedPlugin target) {
        if (target.state().matches("enabled|starting")) sender.tell(target.plugin.name() + " is already enabled.");
        else swap(sender, target, "Enabled");
    }

    private void swap(Sender sender, HostedPlugin target, String done) {
        String problem = target.reload(target.prepare());
        if (problem == null) {
            tellOutcome(sender, target, done);
            return;
        }
        target.plugin.logger().severe(Plugins.notReloaded(target, problem));
        if (!sender.isConsole(host.server()))
            sender.tell(Plugins.notReloaded(target, "There is a problem, which is in the log."));
    }

    private void install(Sender sender, String name) {
        Preparation search = new Preparation();
        plugins.guests.supervisor().find(name, search);
        Preparation.Code found = search.await();
        if (found.problem() != null) {
            sender.tell(found.problem());
            return;
        }
        try {
            HostedPlugin added = plugins.of(host.server().loadPlugin(new File(found.jar())));
            added.enable();
            tellOutcome(sender, added, "Enabled");
        } catch (RuntimeException refused) {
            sender.tell("The server would not load " + name + ": "
                    + (refused.getCause() == null ? refused : refused.getCause()));
        }
    }

    private void tellOutcome(Sender sender, HostedPlugin target, String done) {
        String name = target.plugin.name();
        sender.tell(target.guest() == null ? name + " failed to start. The log says why." : done + " " + name + ".");
        if (target.bootstrapNotice() != null && !sender.isConsole(host.server())) sender.tell(target.bootstrapNotice());
    }

    private static void disable(Sender sender, HostedPlugin target) {
        boolean wasEnabled = target.guest() != null;
        target.turnOff();
        sender.tell(
                wasEnabled ? "Disabled " + target.plugin.name() + "." : target.plugin.name() + " is already disabled.");
    }

    private void profile(Sender sender, HostedPlugin target, String seconds) {
        Guest guest = target.guest();
        String name = target.plugin.name();
        if (!seconds.matches("[1-9]\\d{0,2}") || Integer.parseInt(seconds) > MOST_PROFILE_SECONDS) {
            sender.tell("SECONDS must be a whole number from 1 to " + MOST_PROFILE_SECONDS + ", not " + seconds + ".");
        } else if (guest == null) {
            sender.tell(name + " is not enabled.");
        } else if (profiles.containsKey(guest)) {
            finishProfile(sender, guest, profiles.get(guest));
        } else {
            Object token = new Object();
            profiles.put(guest, token);
            guest.tell(Script::startProfile);
            sender.tell("Profiling " + name + " for " + seconds + " s. The same command again ends it sooner.");
            CompletableFuture.delayedExecutor(Integer.parseInt(seconds), TimeUnit.SECONDS, plugins.guests.pump()::later)
                    .execute(() -> {
                        // A plugin that stops writes its profile itself.
                        if (target.guest() == guest) finishProfile(sender, guest, token);
                    });
        }
    }

    private void finishProfile(Sender sender, Guest guest, Object token) {
        String file = profiles.remove(guest, token) ? guest.ask(Script::stopProfile) : null;
        if (file != null && !file.isEmpty()) sender.tell("Wrote " + file);
    }

    private static String status(HostedPlugin plugin) {
        Guest guest = plugin.guest();
        Double heap = guest == null ? null : guest.ask(Script::heapBytes);
        String head = plugin.title() + ": " + plugin.state();
        if (heap == null) return head;
        int isolates = plugin.generatorIsolates();
        return String.format(
                Locale.ROOT,
                "%s, %.2f ms per tick, %.1f MB heap, %d Java objects, %d errors%s",
                head,
                guest.millisPerTick(),
                heap / MEGABYTE,
                guest.handles(),
                guest.errors(),
                isolates == 0 ? "" : ", " + isolates + (isolates == 1 ? " generator isolate" : " generator isolates"));
    }

    private String processStatus() {
        Runtime java = Runtime.getRuntime();
        return String.format(
                Locale.ROOT,
                "Java's heap: %.1f MB used of %.0f MB.",
                (java.totalMemory() - java.freeMemory()) / MEGABYTE,
                java.maxMemory() / MEGABYTE);
    }
}
