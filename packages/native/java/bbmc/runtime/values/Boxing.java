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
        Type[] parameters = Type.getArgumentTypes(descriptor);
        code.visitLdcInsn(parameters.length + 1);
        code.visitTypeInsn(ANEWARRAY, "java/lang/Object");
        for (int i = isStatic ? 1 : 0, slot = 0; i <= parameters.length; i++) {
            Type type = i == 0 ? Type.getType(Object.class) : parameters[i - 1];
            code.visitInsn(DUP);
            code.visitLdcInsn(i);
            slot += load(code, type, slot);
            box(code, type);
            code.visitInsn(AASTORE);
        }
    }

    /** Returns the object that is on the stack. */
    public static void returnAs(MethodVisitor code, Type result) {
        if (result.getSort() != Type.VOID)
            code.visitTypeInsn(CHECKCAST, boxed(result).getInternalName());
        if (isPrimitive(result)) {
            code.visitMethodInsn(
                    INVOKEVIRTUAL,
                    boxed(result).getInternalName(),
                    result.getClassName().concat("Value"),
                    Type.getMethodDescriptor(result),
                    false);
        }
        code.visitInsn(result.getOpcode(IRETURN));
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
