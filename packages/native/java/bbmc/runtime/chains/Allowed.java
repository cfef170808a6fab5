package bbmc.runtime.chains;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The values that a condition lets through. Generated code calls {@code has}, from any thread. */
public final class Allowed {
    private Allowed() {}

    /** NaN is in no range. */
    public record Range(double min, double max) {
        public boolean has(double value) {
            return value >= min && value <= max;
        }
    }

    public record LongRange(long min, long max) {
        public boolean has(long value) {
            return value >= min && value <= max;
        }
    }

    public record Numbers(double[] sorted) {
        // Adding zero makes -0.0 into 0.0, which sorting and searching tell apart.
        static Numbers of(double[] values) {
            return new Numbers(
                    Arrays.stream(values).map(value -> value + 0.0).sorted().toArray());
        }

        public boolean has(double value) {
            return Arrays.binarySearch(sorted, value + 0.0) >= 0;
        }
    }

    public record Longs(long[] sorted) {
        public boolean has(long value) {
            return Arrays.binarySearch(sorted, value) >= 0;
        }
    }

    /** Constants of one enum, each at its ordinal. */
    public record Constants(Object[] table) {
        static Constants of(Object[] constants) {
            int last = Arrays.stream(constants)
                    .mapToInt(constant -> ((Enum<?>) constant).ordinal())
                    .max()
                    .orElse(-1);
            Object[] table = new Object[last + 1];
            for (Object constant : constants) table[((Enum<?>) constant).ordinal()] = constant;
            return new Constants(table);
        }

        public boolean has(Object value) {
            return value instanceof Enum<?> constant
                    && constant.ordinal() < table.length
                    && table[constant.ordinal()] == constant;
        }
    }

    public record One(Object expected) {
        public boolean has(Object value) {
            return value == expected || value != null && expected.equals(value);
        }
    }

    public record Hashed(Set<Object> values) {
        static Hashed of(Object[] values) {
            return new Hashed(new HashSet<>(Arrays.asList(values)));
        }

        public boolean has(Object value) {
            return values.contains(value);
        }
    }
}
