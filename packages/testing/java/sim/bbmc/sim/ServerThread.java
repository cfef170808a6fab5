package bbmc.sim;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.bukkit.Bukkit;

/** What a real server allows only on its own thread. */
public final class ServerThread {
    private ServerThread() {}

    /** @param what in Paper's words, so that the message is the one that a search finds */
    public static void require(String what) {
        if (!Bukkit.isPrimaryThread()) throw new IllegalStateException("Asynchronous " + what + "!");
    }

    /** Does the work at once on the server thread, and from any other has that thread do it soon. */
    public static <T> CompletableFuture<T> supply(Supplier<T> work) {
        if (Bukkit.isPrimaryThread()) return CompletableFuture.completedFuture(work.get());
        return CompletableFuture.supplyAsync(work, ((SimulatedServer) Bukkit.getServer()).getServer());
    }
}
