package bbmc.host.generators;

import bbmc.host.plugins.WorldCode;
import bbmc.runtime.callbacks.Forwarding;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A generator that runs in isolates of its own. It lasts while its plugin runs, and then while a loaded world has it.
 *
 * <p>A chunk is saved for good once the calls for it have returned, so a call either runs in full or throws. One that
 * fails before it has changed anything gets a second try, in a new isolate.
 */
public final class GeneratorModule {
    private static final String GENERATOR = "org.bukkit.generator.ChunkGenerator";

    final WorldCode worldCode;
    private final Source source;
    private final IsolatePool pool;
    private volatile boolean released;
    private volatile boolean closed;

    GeneratorModule(Source source, Isolate first) {
        this.source = source;
        pool = new IsolatePool(source, first, source.guests().mostIsolates());
        worldCode = new WorldCode(source.plugin(), this::owns);
        tidyLater();
    }

    /** A {@code ChunkGenerator} for worlds that have this id, which may be null. */
    public Object generator(String id) {
        return Forwarding.create(serverType(GENERATOR), new Front(this, id));
    }

    int isolates() {
        return pool.size();
    }

    /** Its plugin has stopped. Gives the worlds for which it goes on. */
    List<String> release() {
        released = true;
        List<String> worlds = worldCode.worlds();
        if (worlds.isEmpty()) {
            closed = true;
            pool.close();
        }
        return worlds;
    }

    Object answer(Call call) {
        Seat outer = pool.held();
        // The call around it answers for what this throws.
        if (outer != null) return call.runIn(outer.isolate());
        try {
            return call.mayWaitForChunks() ? attempt(call, pool.first().isolate(), false) : answerAlone(call);
        } catch (RuntimeException | Error thrown) {
            if (call.makesChunk() && !call.isAnswer(thrown)) worldCode.stopServerIfNeeded("Its generator has failed");
            throw thrown;
        }
    }

    Class<?> serverType(String name) {
        try {
            return source.plugin().server().type(name);
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(missing);
        }
    }

    private Object answerAlone(Call call) {
        Seat seat = pool.take();
        try {
            Isolate isolate = seat.isolate();
            try {
                return attempt(call, isolate, true);
            } catch (RuntimeException | Error thrown) {
                if (call.isAnswer(thrown) || !call.canBeRepeated()) throw thrown;
            }
            source.plugin().logger().warning("Trying " + call + " once more, in a new isolate.");
            return attempt(call, seat.isolate(), true);
        } finally {
            pool.give(seat);
        }
    }

    private static Object attempt(Call call, Isolate isolate, boolean isAlone) {
        try {
            return call.runIn(isolate);
        } catch (RuntimeException | Error thrown) {
            if (call.isAnswer(thrown)) throw thrown;
            isolate.report(thrown, "its generator's " + call);
            if (isAlone) isolate.distrust();
            throw thrown;
        }
    }

    private boolean owns(Object maker) {
        Forwarding.Receiver receiver = Forwarding.receiverOf(maker);
        return receiver instanceof Front front
                ? front.module == this
                : receiver instanceof Front.Part part && part.front().module == this;
    }

    /** On the server thread, so that no world is given this generator between the look and the closing. */
    private void tidyLater() {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, source.guests().pump()::later)
                .execute(() -> {
                    if (released && !closed) release();
                    if (closed) return;
                    pool.shrink(() -> !worldCode.worlds().isEmpty());
                    tidyLater();
                });
    }
}
