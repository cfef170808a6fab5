package bbmc.runtime.threads;

import bbmc.runtime.overloads.Invoker;
import bbmc.runtime.reflection.Member;
import java.lang.reflect.Modifier;
import java.util.List;

/**
 * Recognises a loop that asks what only another thread can change, so that it gives way long before its time is up.
 * There is one of these for each member that such a loop may call. Only the thread that has the turn uses it.
 */
public final class Polling {
    private static final int REPEATS = 1000;
    private static final List<String> QUESTIONS = List.of(
            "get",
            "is",
            "try",
            "poll",
            "peek",
            "size",
            "contains",
            "state",
            "compareAndSet",
            "available",
            "sum",
            "interrupted",
            "yield",
            "onSpinWait");

    /** A loop with a deadline reads the clock, whose answers always differ. */
    private final boolean isClock;

    private int last;

    private Polling(boolean isClock) {
        this.isClock = isClock;
    }

    /** Null for a member that no such loop would call. */
    public static Polling of(Member member, Invoker.Kind kind) {
        Class<?> owner = member.owner();
        if (kind == Invoker.Kind.GET) return member.is(Modifier.VOLATILE) ? new Polling(false) : null;
        if (owner == System.class)
            return member.name().equals("nanoTime") || member.name().equals("currentTimeMillis")
                    ? new Polling(true)
                    : null;
        if (owner != Thread.class && !owner.getName().startsWith("java.util.concurrent.")) return null;
        for (String start : QUESTIONS) {
            if (member.name().startsWith(start)) return new Polling(false);
        }
        return null;
    }

    public static boolean isPolling(Stay stay) {
        return stay.repeats >= REPEATS;
    }

    /** The receiver is left out, so that a loop may ask two flags by turns. */
    public void note(Stay stay, Object argument, Object answer) {
        if (isClock) return;
        int exchange = hash(argument) * 31 + hash(answer);
        stay.repeats = exchange == last ? Math.min(stay.repeats + 1, REPEATS) : 0;
        last = exchange;
    }

    private static int hash(Object value) {
        boolean plain = value instanceof Boolean
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Double
                || value instanceof String;
        return plain ? value.hashCode() : System.identityHashCode(value);
    }
}
