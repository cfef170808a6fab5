package bbmc.launcher.process;

import java.io.File;
import java.lang.invoke.MethodHandle;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Calls `execv` where the addon cannot be loaded. The foreign function API is newer than this jar, hence reflection. */
final class ForeignExec {
    private final List<ByteBuffer> memory = new ArrayList<>();

    private ForeignExec() {}

    static boolean isAvailable() {
        return Runtime.version().feature() >= 21;
    }

    static void replaceWith(List<String> command) {
        ForeignExec exec = new ForeignExec();
        try {
            MethodHandle execv = function("execv", 2);
            closeOnExec();
            execv.invokeWithArguments(exec.string(command.get(0)), exec.strings(command));
        } catch (Throwable unavailable) {
            // The caller starts a child process instead.
        } finally {
            Reference.reachabilityFence(exec.memory);
        }
    }

    /** An open descriptor survives `execve`, and one of JMX or of an agent would keep its port from the server. */
    private static void closeOnExec() throws Throwable {
        boolean linux = System.getProperty("os.name").equals("Linux");
        // FIOCLEX. Unlike fcntl's request it has no third argument, which some processors pass in another way.
        long request = linux ? 0x5451 : 0x20006601;
        MethodHandle ioctl = function("ioctl", 2);
        String[] open = new File(linux ? "/proc/self/fd" : "/dev/fd").list();
        for (String name : open == null ? new String[0] : open) {
            long descriptor = Long.parseLong(name);
            if (descriptor > 2) ioctl.invokeWithArguments(descriptor, request);
        }
    }

    private static Class<?> foreign(String name) throws ClassNotFoundException {
        return Class.forName("java.lang.foreign." + name);
    }

    /** A function of the C library whose arguments each fit a register. */
    private static MethodHandle function(String name, int arguments) throws ReflectiveOperationException {
        Object linker = foreign("Linker").getMethod("nativeLinker").invoke(null);
        Object libc = foreign("Linker").getMethod("defaultLookup").invoke(linker);
        Optional<?> symbol = (Optional<?>)
                foreign("SymbolLookup").getMethod("find", String.class).invoke(libc, name);
        Object pointers = Array.newInstance(foreign("MemoryLayout"), arguments);
        for (int i = 0; i < arguments; i++)
            Array.set(pointers, i, foreign("ValueLayout").getField("JAVA_LONG").get(null));
        Object type = foreign("FunctionDescriptor")
                .getMethod("ofVoid", pointers.getClass())
                .invoke(null, pointers);
        Object none = Array.newInstance(foreign("Linker$Option"), 0);
        return (MethodHandle) foreign("Linker")
                .getMethod("downcallHandle", foreign("MemorySegment"), foreign("FunctionDescriptor"), none.getClass())
                .invoke(linker, symbol.orElseThrow(), type, none);
    }

    private long string(String text) throws ReflectiveOperationException {
        byte[] bytes = text.getBytes(Exec.ENCODING);
        return addressOf(ByteBuffer.allocateDirect(bytes.length + 1).put(0, bytes));
    }

    private long strings(List<String> texts) throws ReflectiveOperationException {
        ByteBuffer table =
                ByteBuffer.allocateDirect((texts.size() + 1) * Long.BYTES).order(ByteOrder.nativeOrder());
        for (int i = 0; i < texts.size(); i++) table.putLong(i * Long.BYTES, string(texts.get(i)));
        return addressOf(table);
    }

    private long addressOf(ByteBuffer buffer) throws ReflectiveOperationException {
        memory.add(buffer);
        Object segment =
                foreign("MemorySegment").getMethod("ofBuffer", Buffer.class).invoke(null, buffer);
        return (Long) foreign("MemorySegment").getMethod("address").invoke(segment);
    }
}
