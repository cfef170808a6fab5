package bbmc.generator;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;

import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The method bodies that the generator writes. None has a branch, so none needs stack frames. */
final class Bodies {
    private Bodies() {}

    /** Makes the method throw, naming itself as a member of {@code owner}. */
    static MethodNode missing(String owner, MethodNode method) {
        clear(method);
        method.visitLdcInsn(owner.substring(owner.lastIndexOf('/') + 1).replace('$', '.'));
        method.visitLdcInsn(method.name);
        method.visitMethodInsn(
                INVOKESTATIC,
                "bbmc/sandbox/Missing",
                "member",
                "(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/RuntimeException;",
                false);
        method.visitInsn(ATHROW);
        return method;
    }

    static boolean isMissing(MethodNode method) {
        return method.instructions.size() == 4
                && method.instructions.get(2) instanceof MethodInsnNode call
                && call.owner.equals("bbmc/sandbox/Missing");
    }

    static void clear(MethodNode method) {
        method.access &= ~(ACC_ABSTRACT | ACC_NATIVE);
        method.instructions.clear();
    }

    static void loadArguments(MethodNode method) {
        int slot = (method.access & ACC_STATIC) == 0 ? 1 : 0;
        for (Type type : Type.getArgumentTypes(method.desc)) {
            method.visitVarInsn(type.getOpcode(ILOAD), slot);
            slot += type.getSize();
        }
    }

    static void returnResult(MethodNode method) {
        method.visitInsn(Type.getReturnType(method.desc).getOpcode(IRETURN));
    }
}
