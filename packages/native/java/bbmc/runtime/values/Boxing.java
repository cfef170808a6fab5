package bbmc.runtime.values;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodType;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The instructions with which a generated method passes its arguments on as objects, and returns one. */
public final class Boxing {
    private Boxing() {}

    /** Leaves an array on the stack: {@code this}, or null in a static method, and then the boxed arguments. */
    public static void pushArguments(MethodVisitor code, String descriptor, boolean isStatic) {
        pushParameters(code, descriptor, isStatic ? 0 : 1);
        if (isStatic) return;
        code.visitInsn(DUP);
        code.visitInsn(ICONST_0);
        code.visitVarInsn(ALOAD, 0);
        code.visitInsn(AASTORE);
    }

    /** The same with null in place of {@code this}, for parameters that start at a slot. */
    public static void pushParameters(MethodVisitor code, String descriptor, int firstSlot) {
        Type[] parameters = Type.getArgumentTypes(descriptor);
        code.visitLdcInsn(parameters.length + 1);
        code.visitTypeInsn(ANEWARRAY, "java/lang/Object");
        for (int i = 0, slot = firstSlot; i < parameters.length; i++) {
            code.visitInsn(DUP);
            code.visitLdcInsn(i + 1);
            slot += load(code, parameters[i], slot);
            box(code, parameters[i]);
            code.visitInsn(AASTORE);
        }
    }

    /** Returns the object that is on the stack. */
    public static void returnAs(MethodVisitor code, Type result) {
        if (result.getSort() != Type.VOID) unbox(code, result);
        code.visitInsn(result.getOpcode(IRETURN));
    }

    /** Makes the object that is on the stack a value of a type. */
    public static void unbox(MethodVisitor code, Type type) {
        code.visitTypeInsn(CHECKCAST, boxed(type).getInternalName());
        if (!isPrimitive(type)) return;
        code.visitMethodInsn(
                INVOKEVIRTUAL,
                boxed(type).getInternalName(),
                type.getClassName().concat("Value"),
                Type.getMethodDescriptor(type),
                false);
    }

    /** Gives the number of slots that the value takes. */
    public static int load(MethodVisitor code, Type type, int slot) {
        code.visitVarInsn(type.getOpcode(ILOAD), slot);
        return type.getSize();
    }

    public static void box(MethodVisitor code, Type type) {
        if (!isPrimitive(type)) return;
        Type box = boxed(type);
        code.visitMethodInsn(
                INVOKESTATIC, box.getInternalName(), "valueOf", Type.getMethodDescriptor(box, type), false);
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() != Type.VOID && type.getSort() < Type.ARRAY;
    }

    private static Type boxed(Type type) {
        if (!isPrimitive(type)) return type;
        return Type.getType(MethodType.fromMethodDescriptorString(Type.getMethodDescriptor(type), null)
                .wrap()
                .returnType());
    }
}
