package bbmc.runtime.frame;

import static java.lang.invoke.MethodType.methodType;

import bbmc.runtime.reflection.Access;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.Buffer;

/** Unchecked reads and writes outside the heap. The caller keeps the memory alive, and the address inside it. */
final class RawMemory {
    // Constants, which the JVM compiles to single instructions. The public Unsafe warns from JDK 24 on.
    private static final MethodHandle GET_INT, PUT_INT, ADDRESS;

    static {
        MethodHandles.Lookup lookup = Access.trusted;
        try {
            Class<?> type = Class.forName("jdk.internal.misc.Unsafe");
            Object unsafe =
                    lookup.findStatic(type, "getUnsafe", methodType(type)).invoke();
            GET_INT = lookup.bind(unsafe, "getInt", methodType(int.class, long.class));
            PUT_INT = lookup.bind(unsafe, "putInt", methodType(void.class, long.class, int.class));
            ADDRESS = lookup.findGetter(Buffer.class, "address", long.class);
        } catch (Throwable missing) {
            throw new IllegalStateException(
                    "This JVM lacks a part of OpenJDK's class library that bbmc needs.", missing);
        }
    }

    private RawMemory() {}

    static long addressOf(Buffer direct) {
        try {
            return (long) ADDRESS.invokeExact(direct);
        } catch (Throwable thrown) {
            throw Frame.<RuntimeException>unchecked(thrown);
        }
    }

    static int getInt(long address) {
        try {
            return (int) GET_INT.invokeExact(address);
        } catch (Throwable thrown) {
            throw Frame.<RuntimeException>unchecked(thrown);
        }
    }

    static void putInt(long address, int value) {
        try {
            PUT_INT.invokeExact(address, value);
        } catch (Throwable thrown) {
            throw Frame.<RuntimeException>unchecked(thrown);
        }
    }
}
