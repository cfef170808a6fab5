package bbmc.sandbox.items;

import java.util.function.Function;
import org.bukkit.persistence.PersistentDataAdapterContext;
import org.bukkit.persistence.PersistentDataContainer;
import org.bukkit.persistence.PersistentDataType;

/** The constants of PersistentDataType. */
public final class DataTypes {
    private record Kind<P, C>(
            Class<P> getPrimitiveType, Class<C> getComplexType, Function<C, P> store, Function<P, C> load)
            implements PersistentDataType<P, C> {
        @Override
        public P toPrimitive(C value, PersistentDataAdapterContext context) {
            return store.apply(value);
        }

        @Override
        public C fromPrimitive(P stored, PersistentDataAdapterContext context) {
            return load.apply(stored);
        }
    }

    private DataTypes() {}

    public static PersistentDataType<?, ?> named(String name) {
        return switch (name) {
            case "BOOLEAN" ->
                new Kind<Byte, Boolean>(
                        Byte.class, Boolean.class, value -> (byte) (value ? 1 : 0), stored -> stored != 0);
            case "BYTE" -> primitive(Byte.class);
            case "SHORT" -> primitive(Short.class);
            case "INTEGER" -> primitive(Integer.class);
            case "LONG" -> primitive(Long.class);
            case "FLOAT" -> primitive(Float.class);
            case "DOUBLE" -> primitive(Double.class);
            case "STRING" -> primitive(String.class);
            case "BYTE_ARRAY" -> primitive(byte[].class);
            case "INTEGER_ARRAY" -> primitive(int[].class);
            case "LONG_ARRAY" -> primitive(long[].class);
            default -> primitive(PersistentDataContainer.class);
        };
    }

    private static <P> Kind<P, P> primitive(Class<P> type) {
        return new Kind<>(type, type, value -> value, stored -> stored);
    }
}
