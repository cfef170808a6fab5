package bbmc.host.generators;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;

/** Stands between a module and the server's {@code ChunkData}, to know whether a call that failed has left a mark. */
final class WatchedChunk implements InvocationHandler, Supplier<Object> {
    private final Object chunk;
    private boolean changed;

    WatchedChunk(Object chunk) {
        this.chunk = chunk;
    }

    Object as(Class<?> chunkData) {
        return Proxy.newProxyInstance(chunkData.getClassLoader(), new Class<?>[] {chunkData}, this);
    }

    boolean isChanged() {
        return changed;
    }

    /** The chunk itself, for bbmc.bukkit.blocks.ChunkFill, which is about to write to it. */
    @Override
    public Object get() {
        changed = true;
        return chunk;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.getDeclaringClass() == Object.class && method.getName().equals("equals"))
            return proxy == arguments[0];
        changed |=
                method.getDeclaringClass() != Object.class && !method.getName().startsWith("get");
        try {
            return method.invoke(chunk, arguments);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
        }
    }
}
