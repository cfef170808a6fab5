package bbmc.generator;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Fills in the constants that are objects. The outline has only those that the sandbox's Registries can give. */
final class Constants {
    private Constants() {}

    static void fill(ClassNode type) {
        List<FieldNode> fields = type.fields.stream()
                .filter(field -> (field.access & ACC_STATIC) != 0 && field.value == null)
                .toList();
        if (fields.isEmpty()) return;
        MethodNode initializer = (MethodNode) type.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        for (FieldNode field : fields) {
            initializer.visitLdcInsn(type.name.substring(type.name.lastIndexOf('/') + 1));
            initializer.visitLdcInsn(field.name);
            initializer.visitMethodInsn(
                    INVOKESTATIC,
                    "bbmc/sandbox/registries/Registries",
                    "constant",
                    "(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/Object;",
                    false);
            initializer.visitTypeInsn(CHECKCAST, Type.getType(field.desc).getInternalName());
            initializer.visitFieldInsn(PUTSTATIC, type.name, field.name, field.desc);
        }
        initializer.visitInsn(RETURN);
    }
}
