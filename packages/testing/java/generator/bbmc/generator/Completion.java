package bbmc.generator;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Completes an abstract class of java/sandbox that has a {@code static native create} method. That method calls the
 * constructor with the same parameters, and whatever the class leaves unimplemented throws.
 */
final class Completion {
    private Completion() {}

    static void apply(ClassNode type, Classes classes) {
        MethodNode create = type.methods.stream()
                .filter(m -> (m.access & ACC_NATIVE) != 0)
                .findAny()
                .orElse(null);
        if (create == null) return;
        String constructor = Type.getMethodDescriptor(Type.VOID_TYPE, Type.getArgumentTypes(create.desc));
        if (Classes.method(type, "<init>", constructor) == null) {
            throw new IllegalStateException(type.name + " has no constructor with the parameters of " + create.name);
        }
        Bodies.clear(create);
        create.visitTypeInsn(NEW, type.name);
        create.visitInsn(DUP);
        Bodies.loadArguments(create);
        create.visitMethodInsn(INVOKESPECIAL, type.name, "<init>", constructor, false);
        create.visitInsn(ARETURN);

        type.access &= ~ACC_ABSTRACT;
        Collection<ClassNode> lineage = classes.lineage(type.name);
        Set<String> implemented = new HashSet<>();
        for (ClassNode each : lineage) {
            if ((each.access & ACC_INTERFACE) != 0) continue;
            for (MethodNode method : List.copyOf(each.methods)) {
                if (!implemented.add(method.name + method.desc) || (method.access & ACC_ABSTRACT) == 0) continue;
                type.methods.add(
                        Bodies.missing(each.name, new MethodNode(method.access, method.name, method.desc, null, null)));
            }
        }
        for (ClassNode each : lineage) {
            if ((each.access & ACC_INTERFACE) == 0) continue;
            for (MethodNode method : each.methods) {
                boolean lacking = (method.access & ACC_ABSTRACT) != 0
                        || each.name.startsWith("net/kyori/") && doesNothing(method);
                if (!lacking || !implemented.add(method.name + method.desc)) continue;
                MethodNode copy = new MethodNode(method.access, method.name, method.desc, null, null);
                type.methods.add(Bodies.missing(each.name, copy));
            }
        }
    }

    /** Adventure's Audience ignores titles, sounds and the like by default, which would pass for support. */
    private static boolean doesNothing(MethodNode method) {
        return Arrays.stream(method.instructions.toArray()).allMatch(i -> i.getOpcode() < 0 || i.getOpcode() == RETURN);
    }
}
