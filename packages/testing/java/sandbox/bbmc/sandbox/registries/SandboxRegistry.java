package bbmc.sandbox.registries;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.kyori.adventure.key.Key;
import org.bukkit.Keyed;
import org.bukkit.NamespacedKey;
import org.bukkit.Registry;

/** Reads its entries on first use. */
public abstract class SandboxRegistry<T extends Keyed> implements Registry<T> {
    private final Supplier<Stream<T>> source;
    /** By the name of each one's constant. */
    private final AtomicReference<Map<String, T>> entries = new AtomicReference<>();

    static native <T extends Keyed> SandboxRegistry<T> create(Supplier<Stream<T>> source);

    SandboxRegistry(Supplier<Stream<T>> source) {
        this.source = source;
    }

    static String constantName(String key) {
        return key.replace('.', '_').toUpperCase(Locale.ROOT);
    }

    public T named(String constant) {
        return entries().get(constant);
    }

    private Map<String, T> entries() {
        if (entries.get() == null) {
            // Making the first entry may fill its class's constants, which comes back here. The first to finish wins.
            Map<String, T> read = new LinkedHashMap<>();
            source.get().forEach(entry -> read.put(constantName(entry.getKey().getKey()), entry));
            entries.compareAndSet(null, read);
        }
        return entries.get();
    }

    @Override
    public T get(Key key) {
        T entry = named(constantName(key.value()));
        return entry != null && entry.getKey().asString().equals(key.asString()) ? entry : null;
    }

    @Override
    public T get(NamespacedKey key) {
        return get((Key) key);
    }

    @Override
    public T getOrThrow(NamespacedKey key) {
        return Optional.ofNullable(get(key)).orElseThrow(() -> new NoSuchElementException("No value for " + key));
    }

    @Override
    public NamespacedKey getKey(T entry) {
        return entry.getKey();
    }

    @Override
    public NamespacedKey getKeyOrThrow(T entry) {
        return entry.getKey();
    }

    @Override
    public Stream<T> stream() {
        return entries().values().stream();
    }

    @Override
    public Stream<NamespacedKey> keyStream() {
        return stream().map(Keyed::getKey);
    }

    @Override
    public Iterator<T> iterator() {
        return stream().iterator();
    }

    @Override
    public int size() {
        return entries().size();
    }
}
