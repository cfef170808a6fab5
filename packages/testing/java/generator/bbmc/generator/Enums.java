package bbmc.generator;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.List;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives an enum its constants, with their real names and order. */
final class Enums {
    private static final Set<String> MACHINERY =
            Set.of("<init>", "<clinit>", "values", "$values", "$VALUES", "$constant");
    private static final String NAME_AND_ORDINAL = "(Ljava/lang/String;I)";

    private Enums() {}

    /** Whether javac writes this member for every enum. */
    static boolean isMachinery(String name, String descriptor) {
        return MACHINERY.contains(name) || name.equals("valueOf") && descriptor.startsWith("(Ljava/lang/String;)");
    }

    static void fill(ClassNode type) {
        String self = "L" + type.name + ";";
        String array = "[" + self;
        type.methods.removeIf(method -> isMachinery(method.name, method.desc));
        type.visitField(ACC_PRIVATE | ACC_STATIC, "$VALUES", array, null, null);

        MethodNode constructor = add(type, ACC_PRIVATE, "<init>", NAME_AND_ORDINAL + "V");
        constructor.visitVarInsn(ALOAD, 0);
        Bodies.loadArguments(constructor);
        constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Enum", "<init>", constructor.desc, false);
        constructor.visitInsn(RETURN);

        MethodNode constant = add(type, ACC_PRIVATE | ACC_STATIC, "$constant", NAME_AND_ORDINAL + self);
        constant.visitFieldInsn(GETSTATIC, type.name, "$VALUES", array);
        constant.visitVarInsn(ILOAD, 1);
        constant.visitTypeInsn(NEW, type.name);
        constant.visitInsn(DUP);
        Bodies.loadArguments(constant);
        constant.visitMethodInsn(INVOKESPECIAL, type.name, "<init>", constructor.desc, false);
        for (int opcode : new int[] {DUP_X2, AASTORE, ARETURN}) constant.visitInsn(opcode);

        List<FieldNode> fields = type.fields.stream()
                .filter(field -> (field.access & ACC_ENUM) != 0)
                .toList();
        MethodNode initializer = add(type, ACC_STATIC, "<clinit>", "()V");
        initializer.visitIntInsn(SIPUSH, fields.size());
        initializer.visitTypeInsn(ANEWARRAY, type.name);
        initializer.visitFieldInsn(PUTSTATIC, type.name, "$VALUES", array);
        for (int i = 0; i < fields.size(); i++) {
            initializer.visitLdcInsn(fields.get(i).name);
            initializer.visitIntInsn(SIPUSH, i);
            initializer.visitMethodInsn(INVOKESTATIC, type.name, constant.name, constant.desc, false);
            initializer.visitFieldInsn(PUTSTATIC, type.name, fields.get(i).name, self);
        }
        initializer.visitInsn(RETURN);

        MethodNode values = add(type, ACC_PUBLIC | ACC_STATIC, "values", "()" + array);
        values.visitFieldInsn(GETSTATIC, type.name, "$VALUES", array);
        values.visitMethodInsn(INVOKEVIRTUAL, array, "clone", "()Ljava/lang/Object;", false);
        values.visitTypeInsn(CHECKCAST, array);
        values.visitInsn(ARETURN);

        MethodNode valueOf = add(type, ACC_PUBLIC | ACC_STATIC, "valueOf", "(Ljava/lang/String;)" + self);
        valueOf.visitLdcInsn(Type.getType(self));
        valueOf.visitVarInsn(ALOAD, 0);
        valueOf.visitMethodInsn(
                INVOKESTATIC,
                "java/lang/Enum",
                "valueOf",
                "(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Enum;",
                false);
        valueOf.visitTypeInsn(CHECKCAST, type.name);
        valueOf.visitInsn(ARETURN);
    }

    private static MethodNode add(ClassNode type, int access, String name, String descriptor) {
        return (MethodNode) type.visitMethod(access, name, descriptor, null, null);
    }
}
