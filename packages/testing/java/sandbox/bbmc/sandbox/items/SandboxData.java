package bbmc.sandbox.items;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bukkit.NamespacedKey;
import org.bukkit.persistence.PersistentDataAdapterContext;
import org.bukkit.persistence.PersistentDataContainer;
import org.bukkit.persistence.PersistentDataType;

public abstract class SandboxData implements PersistentDataContainer, PersistentDataAdapterContext {
    private final Map<NamespacedKey, Object> values = new ConcurrentHashMap<>();

    public static native SandboxData create();

    SandboxData() {}

    @Override
    public <P, C> void set(NamespacedKey key, PersistentDataType<P, C> type, C value) {
        if (value == null) throw new IllegalArgumentException("The provided value cannot be null");
        Object stored = type.toPrimitive(value, this);
        if (!type.getPrimitiveType().isInstance(stored))
            throw new IllegalArgumentException(stored.getClass().getSimpleName() + " is not "
                    + type.getPrimitiveType().getSimpleName());
        values.put(key, copy(stored));
    }

    @Override
    public <P, C> C get(NamespacedKey key, PersistentDataType<P, C> type) {
        return has(key, type) ? type.fromPrimitive(type.getPrimitiveType().cast(copy(values.get(key))), this) : null;
    }

    @Override
    public <P, C> C getOrDefault(NamespacedKey key, PersistentDataType<P, C> type, C fallback) {
        return has(key, type) ? get(key, type) : fallback;
    }

    @Override
    public <P, C> boolean has(NamespacedKey key, PersistentDataType<P, C> type) {
        return type.getPrimitiveType().isInstance(values.get(key));
    }

    @Override
    public boolean has(NamespacedKey key) {
        return values.containsKey(key);
    }

    @Override
    public void remove(NamespacedKey key) {
        values.remove(key);
    }

    @Override
    public Set<NamespacedKey> getKeys() {
        return new HashSet<>(values.keySet());
    }

    @Override
    public boolean isEmpty() {
        return values.isEmpty();
    }

    @Override
    public void copyTo(PersistentDataContainer other, boolean replace) {
        values.forEach((key, value) -> {
            if (replace || !other.has(key)) ((SandboxData) other).values.put(key, value);
        });
    }

    @Override
    public PersistentDataAdapterContext getAdapterContext() {
        return this;
    }

    @Override
    public PersistentDataContainer newPersistentDataContainer() {
        return create();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SandboxData that
                && getKeys().equals(that.getKeys())
                && getKeys().stream().allMatch(key -> Objects.deepEquals(values.get(key), that.values.get(key)));
    }

    @Override
    public int hashCode() {
        return getKeys().hashCode();
    }

    private static Object copy(Object value) {
        if (value instanceof byte[] bytes) return bytes.clone();
        if (value instanceof int[] ints) return ints.clone();
        if (value instanceof long[] longs) return longs.clone();
        if (!(value instanceof SandboxData inner)) return value;
        SandboxData copy = create();
        inner.copyTo(copy, true);
        return copy;
    }
}
