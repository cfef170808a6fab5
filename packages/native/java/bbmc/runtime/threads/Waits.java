package bbmc.runtime.threads;

import static java.lang.invoke.MethodType.methodType;

import bbmc.runtime.natives.LastThread;
import bbmc.runtime.reflection.Access;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.AbstractOwnableSynchronizer;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Finds the one thread that alone can end another's wait, where the JVM knows it. Each answer may be out of date. */
final class Waits {
    private Waits() {}

    static boolean isEndless(Thread.State state) {
        return state == Thread.State.WAITING || state == Thread.State.BLOCKED;
    }

    static boolean isForLock(Thread thread, Thread.State state) {
        if (state == Thread.State.BLOCKED) return true;
        // Latches and semaphores are such synchronizers too, but are not in this package.
        return LockSupport.getBlocker(thread) instanceof AbstractOwnableSynchronizer blocker
                && blocker.getClass().getPackageName().equals("java.util.concurrent.locks");
    }

    /** The owner of the lock or the monitor that a thread waits for, or null. */
    static Thread lockOwner(Thread thread) {
        if (LockSupport.getBlocker(thread) instanceof AbstractOwnableSynchronizer lock)
            return threadIn(lock, AbstractOwnableSynchronizer.class, "exclusiveOwnerThread");
        ThreadInfo info = infoOf(thread);
        if (info == null || info.getThreadState() != Thread.State.BLOCKED) return null;
        for (Thread other : LastThread.allThreads()) {
            if (idOf(other) == info.getLockOwnerId()) return other;
        }
        return null;
    }

    /**
     * Whom a thread waits for with no timeout: for a lock, for a task or for its end. Null if that is not known.
     *
     * @param virtual the virtual threads that it may be, since the JVM lists none
     */
    static Thread awaitedBy(Thread thread, List<Thread> virtual) {
        Thread.State state = thread.getState();
        if (!isEndless(state)) return null;
        Object blocker = LockSupport.getBlocker(thread);
        if (state == Thread.State.WAITING && blocker instanceof FutureTask<?> task)
            return threadIn(task, FutureTask.class, "runner");
        if (state == Thread.State.WAITING) return blocker != null ? lockOwner(thread) : joinedBy(thread);
        Thread owner = monitorOwner(thread, virtual);
        return owner != null ? owner : lockOwner(thread);
    }

    private static Thread joinedBy(Thread thread) {
        Object monitor = ask(snapshotOf(thread), "waitingOn");
        ThreadInfo info = infoOf(thread);
        for (Thread other : LastThread.allThreads()) {
            boolean same = other == monitor
                    || (info != null
                            && info.getLockInfo() != null
                            && info.getLockInfo().getIdentityHashCode() == System.identityHashCode(other)
                            && info.getLockInfo()
                                    .getClassName()
                                    .equals(other.getClass().getName()));
            if (same && isJoining(thread)) return other;
        }
        return null;
    }

    private static boolean isJoining(Thread thread) {
        for (StackTraceElement frame : thread.getStackTrace()) {
            if (!frame.getClassName().equals("java.lang.Object"))
                return frame.getClassName().equals("java.lang.Thread")
                        && frame.getMethodName().equals("join");
        }
        return false;
    }

    /** Only snapshots, which JDK 25 has, tell of the monitors of virtual threads. */
    private static Thread monitorOwner(Thread thread, List<Thread> virtual) {
        Object monitor = virtual.isEmpty() ? null : ask(snapshotOf(thread), "blockedOn");
        if (monitor == null) return null;
        List<Thread> candidates = new ArrayList<>(virtual);
        candidates.addAll(List.of(LastThread.allThreads()));
        for (Thread other : candidates) {
            if (other != thread && owns(snapshotOf(other), monitor)) return other;
        }
        return null;
    }

    private static boolean owns(Object snapshot, Object monitor) {
        if (!(ask(snapshot, "stackTrace") instanceof StackTraceElement[] frames)) return false;
        if (ask(snapshot, "waitingOn") == monitor || ask(snapshot, "blockedOn") == monitor) return false;
        for (int depth = 0; depth < frames.length; depth++) {
            if (ask(snapshot, "ownedMonitorsAt", depth) instanceof Stream<?> owned
                    && owned.anyMatch(held -> held == monitor)) return true;
        }
        return false;
    }

    private static Object snapshotOf(Thread thread) {
        try {
            Class<?> type = Class.forName("jdk.internal.vm.ThreadSnapshot");
            return Access.trusted
                    .findStatic(type, "of", methodType(type, Thread.class))
                    .invoke(thread);
        } catch (Throwable unsupported) {
            return null;
        }
    }

    private static Object ask(Object snapshot, String name, Object... arguments) {
        if (snapshot == null) return null;
        try {
            for (var method : snapshot.getClass().getDeclaredMethods()) {
                if (method.getName().equals(name))
                    return Access.trusted.unreflect(method).bindTo(snapshot).invokeWithArguments(arguments);
            }
            return null;
        } catch (Throwable unsupported) {
            return null;
        }
    }

    private static ThreadInfo infoOf(Thread thread) {
        try {
            return Carriers.isVirtual(thread)
                    ? null
                    : ManagementFactory.getThreadMXBean().getThreadInfo(idOf(thread));
        } catch (LinkageError noManagementModule) {
            return null;
        }
    }

    @SuppressWarnings("deprecation")
    private static long idOf(Thread thread) {
        return thread.getId();
    }

    private static Thread threadIn(Object holder, Class<?> type, String field) {
        try {
            return (Thread) Access.trusted.findGetter(type, field, Thread.class).invoke(holder);
        } catch (Throwable missing) {
            return null;
        }
    }
}
