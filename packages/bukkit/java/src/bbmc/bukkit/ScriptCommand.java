package bbmc.bukkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.bukkit.Bukkit;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.command.PluginIdentifiableCommand;
import org.bukkit.plugin.Plugin;

/** A command whose work is done in TypeScript. */
public final class ScriptCommand extends Command implements PluginIdentifiableCommand {
    /** The side that TypeScript implements. */
    public interface Handler {
        void run(CommandSender sender, String label, String[] args);

        String[] complete(CommandSender sender, String label, String[] args, Answer answer);

        void regainedLabel();
    }

    /** What Tab offers. An async suggester gives some words at once, and the whole answer later. */
    public static final class Answer {
        private volatile String[] now = {};
        private volatile CompletableFuture<String[]> later;

        public void expect() {
            later = new CompletableFuture<>();
        }

        public void give(String[] words) {
            later.complete(words);
        }

        CompletableFuture<String[]> whole() {
            return later == null ? CompletableFuture.completedFuture(now) : later;
        }

        String[] best() {
            return whole().getNow(now);
        }
    }

    private final Plugin plugin;
    private final boolean anyThread;
    private final ThreadLocal<String[]> arrived = new ThreadLocal<>();
    private volatile Handler handler;

    public ScriptCommand(
            Plugin plugin, String name, String description, String[] aliases, Handler handler, boolean anyThread) {
        // The command map removes from this list the aliases that are taken.
        super(name, description, "/" + name, new ArrayList<>(Arrays.asList(aliases)));
        this.plugin = plugin;
        this.handler = handler;
        this.anyThread = anyThread;
    }

    @Override
    public Plugin getPlugin() {
        return plugin;
    }

    @Override
    public boolean testPermissionSilent(CommandSender sender) {
        return super.testPermissionSilent(sender)
                || handler != null && KeptPermissions.restore() && super.testPermissionSilent(sender);
    }

    @Override
    public boolean execute(CommandSender sender, String label, String[] args) {
        Handler target = handler;
        if (target == null) return false;
        if (!anyThread && !Bukkit.isPrimaryThread()) {
            Bukkit.getScheduler().callSyncMethod(plugin, () -> execute(sender, label, args));
        } else if (testPermission(sender)) {
            target.run(sender, label, args);
        }
        return true;
    }

    @Override
    public List<String> tabComplete(CommandSender sender, String label, String[] args) {
        String[] words = arrived.get();
        if (words == null) words = mayCallHandler() ? ask(sender, label, args).best() : await(sender, label, args);
        return new ArrayList<>(Arrays.asList(words));
    }

    /** Paper's console asks on its own thread (BrigadierCommandCompleter). */
    private String[] await(CommandSender sender, String label, String[] args) {
        Answer answer = new Answer();
        if (handler == null) return answer.best();
        try {
            answer = Bukkit.getScheduler()
                    .callSyncMethod(plugin, () -> ask(sender, label, args))
                    .get(2, TimeUnit.SECONDS);
            return answer.whole().get(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return answer.best();
        } catch (ExecutionException | TimeoutException e) {
            return answer.best();
        }
    }

    boolean mayCallHandler() {
        return anyThread || Bukkit.isPrimaryThread();
    }

    Answer ask(CommandSender sender, String label, String[] args) {
        Handler target = handler;
        Answer answer = new Answer();
        if (target != null) answer.now = target.complete(sender, label, args, answer);
        return answer;
    }

    /** While {@code asker} runs, tabComplete gives it these words. */
    <T> T offering(String[] words, Supplier<T> asker) {
        arrived.set(words);
        try {
            return asker.get();
        } finally {
            arrived.remove();
        }
    }

    /** Call it after putting the command under a label again, for which Paper makes a new node. */
    public void regainedLabel() {
        Handler target = handler;
        if (target != null) target.regainedLabel();
    }

    /** The server's help map and other plugins may keep the command after it is unregistered. */
    public void close() {
        handler = null;
    }
}
