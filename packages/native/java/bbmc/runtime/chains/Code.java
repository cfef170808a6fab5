package bbmc.runtime.chains;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import bbmc.runtime.reflection.Access;
import bbmc.runtime.reflection.Member;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes a class that calls getters with plain instructions, which the JVM profiles and inlines as it does a hand-written
 * method's. What the values are compared with is in fields, so one class serves all tests of the same form.
 */
final class Code {
    private static final String NAME = "bbmc/Getters";
    private static final String OBJECT = "java/lang/Object";

    /** A local variable. */
    record Value(int slot, Class<?> type) {}

    /** The classes that the instructions name. */
    final Map<String, Class<?>> named = new HashMap<>();
    /** The constructor's argument. */
    final List<Object> operands = new ArrayList<>();
    /** The method that is being written. */
    MethodVisitor out;

    private final List<Class<?>> operandTypes = new ArrayList<>();
    private final Access access;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
            return OBJECT;
        }
    };
    private int slots;

    Code(Access access, Class<?> implemented) {
        this.access = access;
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL, NAME, null, OBJECT, new String[] {Type.getInternalName(implemented)});
    }

    /** Starts a method, and gives its first parameter. */
    Value begin(String name, MethodType type) {
        String descriptor = type.toMethodDescriptorString();
        out = writer.visitMethod(ACC_PUBLIC, name, descriptor, null, null);
        slots = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
        return new Value(1, type.parameterType(0));
    }

    void end(int returning) {
        out.visitInsn(returning);
        out.visitMaxs(0, 0);
    }

    void load(Value value) {
        out.visitVarInsn(Type.getType(value.type()).getOpcode(ILOAD), value.slot());
    }

    void loadAsDouble(Value value) {
        load(value);
        if (value.type() != double.class) out.visitInsn(value.type() == float.class ? Opcodes.F2D : Opcodes.I2D);
    }

    void loadBoxed(Value value) {
        load(value);
        Class<?> box = methodType(value.type()).wrap().returnType();
        if (box != value.type()) call(INVOKESTATIC, box, "valueOf", methodType(box, value.type()));
    }

    void loadOperand(Object operand, Class<?> type) {
        out.visitVarInsn(ALOAD, 0);
        out.visitFieldInsn(GETFIELD, NAME, "operand" + operands.size(), type.descriptorString());
        operands.add(operand);
        operandTypes.add(type);
    }

    void call(int opcode, Class<?> owner, String name, MethodType type) {
        out.visitMethodInsn(
                opcode, Type.getInternalName(owner), name, type.toMethodDescriptorString(), owner.isInterface());
    }

    /** Takes a chain's last step. It jumps if {@code from} is null, or not of the class that the step asks for. */
    Value step(Chain chain, Value from, Label missing) throws ReflectiveOperationException {
        if (chain.getter == null) {
            requireInstance(chain.type(), from, missing);
            return from;
        }
        load(from);
        out.visitJumpInsn(IFNULL, missing);
        callGetter(chain.getter, from);
        return store(chain.type());
    }

    /** Takes what is on top of the stack. */
    Value store(Class<?> of) {
        Value result = new Value(slots, of.isPrimitive() ? of : Object.class);
        Type type = Type.getType(result.type());
        out.visitVarInsn(type.getOpcode(ISTORE), slots);
        slots += type.getSize();
        return result;
    }

    void requireInstance(Class<?> type, Value value, Label otherwise) {
        if (isAccessible(type) && reserveName(type)) {
            load(value);
            out.visitTypeInsn(INSTANCEOF, Type.getInternalName(type));
        } else {
            loadOperand(type, Class.class);
            load(value);
            call(INVOKEVIRTUAL, Class.class, "isInstance", methodType(boolean.class, Object.class));
        }
        out.visitJumpInsn(IFEQ, otherwise);
    }

    private void callGetter(Member getter, Value from) throws ReflectiveOperationException {
        Class<?> owner = getter.owner();
        if (isAccessible(owner)
                && reserveName(owner)
                && reserveName(getter.type().returnType())) {
            load(from);
            // The verifier wants no cast for an interface, whose call makes its own check.
            if (!owner.isInterface()) out.visitTypeInsn(CHECKCAST, Type.getInternalName(owner));
            call(owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL, owner, getter.name(), getter.type());
            return;
        }
        MethodHandle handle = access.lookupFor(getter).findVirtual(owner, getter.name(), getter.type());
        MethodType erased = handle.type().erase();
        loadOperand(handle.asType(erased), MethodHandle.class);
        load(from);
        call(INVOKEVIRTUAL, MethodHandle.class, "invokeExact", erased);
    }

    private static boolean isAccessible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isHidden()
                && type.getModule().isExported(type.getPackageName());
    }

    /** False if the name already means another loader's class. */
    private boolean reserveName(Class<?> type) {
        if (type.isArray()) return reserveName(type.getComponentType());
        return type.isPrimitive() || named.computeIfAbsent(type.getName(), name -> type) == type;
    }

    /** Adds the operands' fields and the constructor, and gives the class file. */
    byte[] finish() {
        Value array = begin("<init>", methodType(void.class, Object[].class));
        out.visitVarInsn(ALOAD, 0);
        call(INVOKESPECIAL, Object.class, "<init>", methodType(void.class));
        for (int i = 0; i < operandTypes.size(); i++) {
            Class<?> type = operandTypes.get(i);
            writer.visitField(ACC_PRIVATE | ACC_FINAL, "operand" + i, type.descriptorString(), null, null);
            out.visitVarInsn(ALOAD, 0);
            load(array);
            out.visitLdcInsn(i);
            out.visitInsn(AALOAD);
            out.visitTypeInsn(CHECKCAST, Type.getInternalName(type));
            out.visitFieldInsn(PUTFIELD, NAME, "operand" + i, type.descriptorString());
        }
        end(RETURN);
        return writer.toByteArray();
    }
}
