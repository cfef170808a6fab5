package bbmc.host.server;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javax.management.JMException;
import javax.management.ObjectName;

/** What the JVM would do on a signal, had Node not kept the signals. */
public final class Signals {
    /** How long the server thread has to take up the request to stop. */
    private static final long PATIENCE_SECONDS = 30;

    private Signals() {}

    /**
     * Stops the server as its own `stop` does. Paper's shutdown hook would give the server thread one second, and then
     * disable plugins from another thread, so the hooks are the last resort. {@code server} is null until it is up.
     */
    public static void stop(Server server, Executor serverThread, int exitCode) {
        CompletableFuture<Boolean> taken = new CompletableFuture<>();
        if (server == null) taken.complete(false);
        else
            serverThread.execute(() -> {
                if (taken.complete(true)) server.shutdown();
            });
        Thread fallback = new Thread(
                () -> {
                    if (!taken.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join()) System.exit(exitCode);
                },
                "bbmc stop");
        fallback.setDaemon(true);
        fallback.start();
    }

    public static String threadDump() throws JMException {
        ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
        return (String) ManagementFactory.getPlatformMBeanServer()
                .invoke(commands, "threadPrint", new Object[] {new String[0]}, new String[] {String[].class.getName()});
    }
}
