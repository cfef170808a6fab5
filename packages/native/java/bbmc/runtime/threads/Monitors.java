package bbmc.runtime.threads;

/** JavaScript's {@code synchronized}. */
public final class Monitors {
    private Monitors() {}

    public static void run(Object monitor, Runnable body) {
        synchronized (monitor) {
            body.run();
        }
    }
}
