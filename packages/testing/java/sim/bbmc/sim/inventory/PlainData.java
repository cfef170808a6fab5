package bbmc.sim.inventory;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bukkit.NamespacedKey;
import org.bukkit.persistence.PersistentDataContainer;
import org.bukkit.persistence.PersistentDataType;

/** Persistent data as maps of strings, numbers and arrays, which Java can serialize. */
public final class PlainData {
    private static final List<PersistentDataType<?, ?>> PRIMITIVES = List.of(
            PersistentDataType.BYTE,
            PersistentDataType.SHORT,
            PersistentDataType.INTEGER,
            PersistentDataType.LONG,
            PersistentDataType.FLOAT,
            PersistentDataType.DOUBLE,
            PersistentDataType.STRING,
            PersistentDataType.BYTE_ARRAY,
            PersistentDataType.INTEGER_ARRAY,
            PersistentDataType.LONG_ARRAY);

    private PlainData() {}

    public static Map<String, Object> of(PersistentDataContainer data) {
        Map<String, Object> plain = new TreeMap<>();
        for (NamespacedKey key : data.getKeys()) {
            for (PersistentDataType<?, ?> type : PRIMITIVES) {
                if (data.has(key, type)) plain.put(key.toString(), data.get(key, type));
            }
            if (data.has(key, PersistentDataType.TAG_CONTAINER))
                plain.put(key.toString(), of(data.get(key, PersistentDataType.TAG_CONTAINER)));
        }
        return plain;
    }

    public static PersistentDataContainer fill(PersistentDataContainer data, Map<?, ?> plain) {
        plain.forEach((name, value) -> {
            NamespacedKey key = NamespacedKey.fromString((String) name);
            for (PersistentDataType<?, ?> type : PRIMITIVES) setIfOf(type, data, key, value);
            if (value instanceof Map<?, ?> inner)
                data.set(
                        key,
                        PersistentDataType.TAG_CONTAINER,
                        fill(data.getAdapterContext().newPersistentDataContainer(), inner));
        });
        return data;
    }

    private static <C> void setIfOf(
            PersistentDataType<?, C> type, PersistentDataContainer data, NamespacedKey key, Object value) {
        if (type.getComplexType().isInstance(value))
            data.set(key, type, type.getComplexType().cast(value));
    }

    public static byte[] toBytes(Object plain) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream output = new ObjectOutputStream(bytes)) {
            output.writeObject(plain);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        return bytes.toByteArray();
    }

    /** Makes nothing but the JDK's plain values, and the records of the simulation. */
    public static <T> T fromBytes(byte[] bytes, Class<T> type) {
        try (ObjectInputStream input = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            input.setObjectInputFilter(ObjectInputFilter.Config.createFilter("java.lang.*;java.util.*;bbmc.sim.**;!*"));
            return type.cast(input.readObject());
        } catch (IOException | ClassNotFoundException | ClassCastException error) {
            throw new IllegalArgumentException("The bytes were not written by this kind of server", error);
        }
    }
}
