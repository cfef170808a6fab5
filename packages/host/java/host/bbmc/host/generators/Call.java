package bbmc.host.generators;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.function.Function;

/** One of the server's calls of a generator, a biome provider or a populator, which any isolate can answer. */
final class Call {
    private static final String CHUNK_DATA = "org.bukkit.generator.ChunkGenerator$ChunkData";
    private static final String CHUNK = "org.bukkit.Chunk";
    private static final Set<String> ABOUT_SPAWN = Set.of("canSpawn", "getFixedSpawnLocation");

    private final Method method;
    private final Object[] arguments;
    private final Site site;
    private final Function<Isolate, Object> target;
    private final WatchedChunk chunk;

    Call(Method method, Object[] arguments, Site site, Function<Isolate, Object> target) {
        this.method = method;
        this.arguments = arguments;
        this.site = site;
        this.target = target;
        int last = arguments.length - 1;
        boolean hasChunk = makesChunk() && takesLast(CHUNK_DATA);
        chunk = hasChunk ? new WatchedChunk(arguments[last]) : null;
        if (hasChunk) arguments[last] = chunk.as(method.getParameterTypes()[last]);
    }

    Object runIn(Isolate isolate) {
        return invoke(method, target.apply(isolate), arguments);
    }

    static Object invoke(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause() instanceof RuntimeException unchecked) throw unchecked;
            if (thrown.getCause() instanceof Error error) throw error;
            throw new IllegalStateException(thrown.getCause());
        } catch (IllegalAccessException denied) {
            throw new IllegalStateException(denied);
        }
    }

    /** Whether a chunk would lack something without it. */
    boolean makesChunk() {
        return method.getName().startsWith("generate") || isPopulating();
    }

    /** Whether it may read the live world, and so wait for chunks that need an isolate in turn. */
    boolean mayWaitForChunks() {
        return isPopulating() ? takesLast(CHUNK) : ABOUT_SPAWN.contains(method.getName());
    }

    /** Whether it has left nothing behind. What a populator has done cannot be seen from here. */
    boolean canBeRepeated() {
        return !isPopulating() && !method.getName().startsWith("getDefault") && (chunk == null || !chunk.isChanged());
    }

    /** Whether this is no fault, but how Bukkit's own class tells the server that a generator lacks the method. */
    boolean isAnswer(Throwable thrown) {
        if (!(thrown instanceof UnsupportedOperationException)) return false;
        StackTraceElement[] frames = thrown.getStackTrace();
        return frames.length > 0
                && frames[0].getClassName().equals(method.getDeclaringClass().getName());
    }

    @Override
    public String toString() {
        boolean placed = makesChunk() && arguments.length > 3;
        return method.getName() + " for " + (placed ? "the chunk " + arguments[2] + " " + arguments[3] + " of " : "")
                + site.name();
    }

    private boolean isPopulating() {
        return method.getName().equals("populate");
    }

    private boolean takesLast(String type) {
        return method.getParameterTypes()[arguments.length - 1].getName().equals(type);
    }
}
