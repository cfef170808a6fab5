package bbmc.runtime.chains;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.V17;

import bbmc.runtime.reflection.Access;
import bbmc.runtime.reflection.GeneratedLoader;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;

/**
 * The classes that were generated for one realm's getter chains. They go when the realm does, so none keeps a class of
 * the program's alive. A filter that is made anew for each player finds its class here, already compiled.
 */
public final class Chains {
    private static final int MOST_KEPT = 256;

    private record Form(ByteBuffer file, Map<String, Class<?>> named) {}

    private final Access access;
    private final Map<Form, Class<?>> classes = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Integer, Class<?>> receivers = new HashMap<>();

    public Chains(Access access) {
        this.access = access;
    }

    Code newCode(Class<?> implemented) {
        return new Code(access, implemented);
    }

    Object instantiate(Code code) throws ReflectiveOperationException {
        Class<?> type = classOf(new Form(ByteBuffer.wrap(code.finish()), code.named));
        return type.getConstructor(Object[].class).newInstance((Object) code.operands.toArray());
    }

    private synchronized Class<?> classOf(Form form) {
        Class<?> type = classes.get(form);
        if (type != null) return type;
        GeneratedLoader loader = newLoader();
        form.named().values().forEach(loader::know);
        type = loader.define(form.file().array());
        classes.put(form, type);
        if (classes.size() > MOST_KEPT)
            classes.remove(classes.keySet().iterator().next());
        return type;
    }

    /** An interface whose one method takes so many objects. */
    synchronized Class<?> receiverType(int count) {
        return receivers.computeIfAbsent(count, key -> {
            ClassWriter writer = new ClassWriter(0);
            int modifiers = ACC_PUBLIC | ACC_ABSTRACT;
            writer.visit(V17, modifiers | ACC_INTERFACE, "bbmc/Receiver" + count, null, "java/lang/Object", null);
            writer.visitMethod(modifiers, "accept", accepting(count).toMethodDescriptorString(), null, null);
            return newLoader().define(writer.toByteArray());
        });
    }

    /** Calls that method, given the receiver and an array. */
    MethodHandle receiverCall(int count) throws ReflectiveOperationException {
        return MethodHandles.publicLookup()
                .findVirtual(receiverType(count), "accept", accepting(count))
                .asType(accepting(count + 1))
                .asSpreader(Object[].class, count);
    }

    private static MethodType accepting(int count) {
        return MethodType.genericMethodType(count).changeReturnType(void.class);
    }

    private static GeneratedLoader newLoader() {
        return new GeneratedLoader(Chains.class.getClassLoader());
    }
}
