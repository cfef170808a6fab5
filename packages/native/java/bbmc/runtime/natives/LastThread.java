package bbmc.runtime.natives;

import bbmc.runtime.frame.Frame;
import bbmc.runtime.reflection.Access;
import java.lang.invoke.MethodType;
import java.util.function.IntSupplier;

/** Ends the process after its last Java thread. DestroyJavaVM cannot, because it would wait for Node's threads too. */
public final class LastThread {
    /** The name under which the addon attaches Workers' threads. */
    private static final String NODE_THREAD = "Node";

    private LastThread() {}

    /** Returns at once. It is called on Node's main thread, once the program's first thread has been started. */
    public static void exitAfter(String watcherName, IntSupplier status) {
        Thread node = Thread.currentThread();
        Thread watcher = new Thread(
                () -> {
                    await(node);
                    Runtime.getRuntime().exit(status.getAsInt());
                },
                watcherName);
        watcher.setDaemon(true);
        watcher.start();
    }

    private static void await(Thread node) {
        for (boolean waited = true; waited; ) {
            waited = false;
            for (Thread thread : allThreads()) {
                if (thread.isDaemon() || thread == node || thread.getName().equals(NODE_THREAD)) continue;
                waited = true;
                try {
                    thread.join();
                } catch (InterruptedException ignored) {
                    // Only the end of the program's threads ends the wait.
                }
            }
        }
    }

    /** The threads of one moment. The public ways drop one that ends meanwhile, and miss the one that it started. */
    public static Thread[] allThreads() {
        try {
            return (Thread[]) Access.trusted
                    .findStatic(Thread.class, "getThreads", MethodType.methodType(Thread[].class))
                    .invokeExact();
        } catch (Throwable thrown) {
            throw Frame.<RuntimeException>unchecked(thrown);
        }
    }
}
