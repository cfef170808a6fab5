package bbmc.runtime.threads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Reports threads that wait for each other in a circle, with JavaScript among them. A wait counts only if it has no
 * timeout and one known thread alone can end it, so a long wait is never taken for a deadlock. Nothing is interrupted.
 */
public final class Deadlocks {
    public static final long LIMIT_NANOS = Math.max(Long.getLong("bbmc.deadlockMillis", 5000), 1) * 1_000_000;
    /** The threads that wait for a promise, each with the thread of that promise's event loop. */
    public static final Map<Thread, Thread> PROMISE_WAITS = new ConcurrentHashMap<>();

    private static final int FRAMES = 8;
    private static final Set<Thread> REPORTED = Collections.newSetFromMap(new WeakHashMap<>());

    private final Gate gate;
    private volatile boolean watching;

    public Deadlocks(Gate gate) {
        this.gate = gate;
    }

    /** A visitor has come, so the realm is looked at from time to time until none is left. */
    public void watch() {
        if (watching) return;
        watching = true;
        Timer.after(LIMIT_NANOS, this::look);
    }

    private void look() {
        watching = false;
        List<Stay> inside = gate.inside();
        if (gate.isClosed() || (inside.stream().noneMatch(Stay::isVisitor) && !gate.hasWaiters())) return;
        watch();
        List<Thread> virtual = virtualIn(inside);
        for (Stay stay : inside) {
            List<Thread> circle = REPORTED.contains(stay.thread) ? null : circleFrom(stay.thread, virtual);
            // A wait for a promise is the bridge's own, and ends with an error instead.
            if (circle != null && circle.stream().noneMatch(PROMISE_WAITS::containsKey) && REPORTED.addAll(circle))
                System.err.println(describe(circle));
        }
    }

    /** The description of the circle that this thread is in, or null. */
    public String describeOwn() {
        List<Thread> circle = circleFrom(Thread.currentThread(), virtualIn(gate.inside()));
        return circle == null ? null : describe(circle);
    }

    static String describeLockedOut(Thread owner) {
        return String.format(
                "Deadlock: thread %s called a JavaScript callback that only thread %s was meant to call, and "
                        + "that thread is blocked in Java.%s",
                nameOf(Thread.currentThread()), nameOf(owner), where(owner));
    }

    /** A virtual thread has no name unless it was given one. */
    public static String nameOf(Thread thread) {
        return "\"" + (thread.getName().isEmpty() ? thread.toString().replaceFirst("/.*", "") : thread.getName())
                + "\"";
    }

    private static List<Thread> virtualIn(List<Stay> stays) {
        return stays.stream()
                .map(stay -> stay.thread)
                .filter(Carriers::isVirtual)
                .toList();
    }

    /** The threads are not seen at one moment, so a circle is believed only if it is found again and again. */
    private static List<Thread> circleFrom(Thread start, List<Thread> virtual) {
        List<Thread> circle = follow(start, virtual);
        for (int again = 0; again < 3 && circle != null; again++) {
            LockSupport.parkNanos(10_000_000);
            circle = circle.equals(follow(start, virtual)) ? circle : null;
        }
        return circle;
    }

    private static List<Thread> follow(Thread start, List<Thread> virtual) {
        List<Thread> chain = new ArrayList<>();
        Thread next = start;
        while (next != null && !chain.contains(next)) {
            chain.add(next);
            Thread loop = PROMISE_WAITS.get(next);
            next = loop != null ? loop : Waits.awaitedBy(next, virtual);
        }
        return next == start ? chain : null;
    }

    private static String describe(List<Thread> circle) {
        StringBuilder text = new StringBuilder("Deadlock: ");
        for (int i = 0; i < circle.size(); i++) {
            Thread thread = circle.get(i);
            String what = PROMISE_WAITS.containsKey(thread) ? "a promise, whose event loop is on" : "thread";
            text.append(String.format(
                    "%sthread %s waits for %s %s",
                    i == 0 ? "" : ", and ", nameOf(thread), what, nameOf(circle.get((i + 1) % circle.size()))));
        }
        text.append('.');
        for (Thread thread : circle) text.append(thread == Thread.currentThread() ? "" : where(thread));
        return text.toString();
    }

    private static String where(Thread thread) {
        StringBuilder text = new StringBuilder(String.format("%n%s is", nameOf(thread)));
        StackTraceElement[] frames = thread.getStackTrace();
        for (int i = 0; i < Math.min(frames.length, FRAMES); i++) text.append(String.format("%n    at %s", frames[i]));
        return text.toString();
    }
}
