package bbmc.runtime.threads;

import static java.lang.invoke.MethodType.methodType;

import bbmc.runtime.Addon;
import bbmc.runtime.frame.Frame;
import bbmc.runtime.reflection.Access;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;

/**
 * A virtual thread is pinned to its carrier while JavaScript is on its stack. So for that time its scheduler is told to
 * do without that carrier, as the JDK does around its own blocking calls, and adds another if it needs one.
 */
public final class Carriers {
    private static final String MOST_CARRIERS = "jdk.virtualThreadScheduler.maxPoolSize";
    private static final Class<?> VIRTUAL = virtualThreadClass();

    /** One carrier that its pool does without. */
    public record Loan(ForkJoinPool pool, long token) {
        public void end() {
            try {
                Scheduler.END.invokeExact(pool, token);
            } catch (Throwable thrown) {
                throw Frame.<RuntimeException>unchecked(thrown);
            }
        }
    }

    private static final class Scheduler {
        static final MethodHandle CARRIER, BEGIN, END;

        static {
            MethodHandles.Lookup lookup = Access.trusted;
            try {
                CARRIER = lookup.findStatic(Thread.class, "currentCarrierThread", methodType(Thread.class));
                BEGIN = lookup.findVirtual(ForkJoinPool.class, "beginCompensatedBlock", methodType(long.class));
                END = lookup.findVirtual(ForkJoinPool.class, "endCompensatedBlock", methodType(void.class, long.class));
            } catch (ReflectiveOperationException missing) {
                throw new IllegalStateException(
                        "This JVM lacks a part of OpenJDK's class library that bbmc needs.", missing);
            }
        }
    }

    private Thread lastThread;
    private long lastSystemThread;

    /** The JDK's limit of 256 would also be that of the virtual threads that can wait in callbacks at once. */
    public static void allowMany() {
        if (VIRTUAL != null && System.getProperty(MOST_CARRIERS) == null) System.setProperty(MOST_CARRIERS, "32767");
    }

    static boolean isVirtual(Thread thread) {
        return thread.getClass() == VIRTUAL;
    }

    /** Null if this thread is not virtual. */
    public static Loan borrow() {
        if (!isVirtual(Thread.currentThread())) return null;
        try {
            if (!((Thread) Scheduler.CARRIER.invokeExact() instanceof ForkJoinWorkerThread carrier)) return null;
            return new Loan(carrier.getPool(), (long) Scheduler.BEGIN.invokeExact(carrier.getPool()));
        } catch (Throwable thrown) {
            throw Frame.<RuntimeException>unchecked(thrown);
        }
    }

    /** The system's number for this thread, or for its carrier. Called under the gate's lock. */
    long systemThread() {
        Thread thread = Thread.currentThread();
        if (thread != lastThread) {
            lastSystemThread = Addon.systemThread();
            lastThread = isVirtual(thread) ? null : thread;
        }
        return lastSystemThread;
    }

    private static Class<?> virtualThreadClass() {
        try {
            // Not initialised, because that makes the scheduler.
            return Class.forName("java.lang.VirtualThread", false, null);
        } catch (ClassNotFoundException beforeJdk21) {
            return null;
        }
    }
}
