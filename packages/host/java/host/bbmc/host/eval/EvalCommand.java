package bbmc.host.eval;

import bbmc.host.guest.Guest;
import bbmc.host.guest.Pump;
import bbmc.host.server.ConsoleLines;
import bbmc.host.server.JavaPlugin;
import bbmc.host.server.Sender;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code bbmc eval}. Whoever may use it can do all that the server's account can, so it takes only typed lines. */
public final class EvalCommand {
    /** The plugins that a line can run in. */
    public interface Targets {
        List<String> names();

        /** Gives null, and tells why, if the plugin is not running. */
        Guest running(String name, Consumer<String> tell);

        /** The same, but first loads or enables the plugin if need be. */
        Guest started(String name, Consumer<String> tell);
    }

    public static final String USAGE = "eval [--in NAME] CODE";
    /** src/eval/bbmc-eval.ts */
    private static final String OWN_PLUGIN = "bbmc-eval";

    private static final Pattern PARTS = Pattern.compile("(?:--in(?:\\s+|$)(\\S*)\\s*)?(.*)", Pattern.DOTALL);
    private static final long COMPLETION_SECONDS = 5;

    private final JavaPlugin host;
    private final Pump pump;
    private final Targets targets;
    /** Both are null while it is off. */
    private final Compiler compiler;

    private final ConsoleLines typed;

    public EvalCommand(JavaPlugin host, Pump pump, Targets targets, Compiler compiler) {
        this.host = host;
        this.pump = pump;
        this.targets = targets;
        this.compiler = compiler;
        typed = compiler == null ? null : new ConsoleLines(host, pump::isNested);
    }

    public boolean isOpenTo(Sender sender) {
        return compiler != null && sender.isConsole(host.server());
    }

    /** @param args the words after {@code bbmc} */
    public void run(Sender sender, String[] args) {
        String line = isOpenTo(sender) ? typed.take(args) : null;
        if (line == null) {
            sender.tell(
                    compiler == null && sender.isConsole(host.server())
                            ? "bbmc eval is off. To allow it on the console, put eval=true in bbmc.properties and"
                                    + " restart."
                            : "bbmc eval runs only what is typed on the server's own console.");
            return;
        }
        Matcher parts = PARTS.matcher(line.substring(args[0].length()).strip());
        if (!parts.matches() || parts.group(2).isEmpty()) sender.tell("Usage: bbmc " + USAGE);
        else if (host.server().isFolia()) pump.later(() -> evaluate(sender, parts.group(1), parts.group(2)));
        else evaluate(sender, parts.group(1), parts.group(2));
    }

    /** Paper's console asks on a thread of its own. */
    public List<String> complete(Sender sender, String[] args) {
        if (!isOpenTo(sender)) return List.of();
        boolean inside = args[1].equals("--in");
        if (args.length == 2 && args[1].startsWith("-"))
            return "--in".startsWith(args[1]) ? List.of("--in") : List.of();
        if (inside && args.length == 3)
            return targets.names().stream()
                    .filter(name -> name.regionMatches(true, 0, args[2], 0, args[2].length()))
                    .toList();

        String code = String.join(" ", List.of(args).subList(inside ? 3 : 1, args.length));
        CompletableFuture<List<String>> words = new CompletableFuture<>();
        Runnable ask = () -> {
            Guest guest = guestFor(inside ? args[2] : null, unsaid -> {});
            String[] found = guest == null ? null : guest.ask(script -> script.complete(code));
            words.complete(found == null ? List.of() : List.of(found));
        };
        if (host.server().isPrimaryThread() && !host.server().isFolia()) ask.run();
        else pump.later(ask);
        return words.completeOnTimeout(List.of(), COMPLETION_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private Guest guestFor(String name, Consumer<String> tell) {
        return name == null ? targets.started(OWN_PLUGIN, tell) : targets.running(name, tell);
    }

    private void evaluate(Sender sender, String name, String code) {
        Compilation compilation = new Compilation();
        compiler.compile(code, compilation);
        // The server thread waits, so that lines run in the order in which they were typed.
        Compilation.Outcome outcome = compilation.await();
        if (outcome.problem() != null) {
            sender.tell(outcome.problem());
            return;
        }
        Guest guest = guestFor(name, sender::tell);
        if (guest != null) guest.tell(script -> script.evaluate(outcome.snippet()));
    }
}
