package bbmc.generator;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Puts the members written in java/api into the generated class of the same name. There, a class declares only what it
 * implements: a {@code native} method stands for the generated one, and an enum lists only the constants that code
 * names.
 */
final class Overlay {
    private Overlay() {}

    static void merge(ClassNode written, Classes classes) {
        ClassNode api = classes.get(written.name);
        if (!written.superName.equals(api.superName)) throw mismatch(api, "the superclass " + written.superName);
        boolean isEnum = (api.access & ACC_ENUM) != 0;
        for (FieldNode field : written.fields) {
            boolean known = api.fields.stream().anyMatch(each -> each.name.equals(field.name));
            if (isEnum && (known || Enums.isMachinery(field.name, field.desc))) continue;
            if (isEnum) throw mismatch(api, "the field " + field.name);
            api.fields.removeIf(each -> each.name.equals(field.name));
            api.fields.add(field);
        }
        for (MethodNode method : written.methods) {
            if (isEnum && Enums.isMachinery(method.name, method.desc)) continue;
            MethodNode generated = Classes.method(api, method.name, method.desc);
            boolean visible =
                    (method.access & (ACC_PUBLIC | ACC_PROTECTED)) != 0 && (method.access & ACC_SYNTHETIC) == 0;
            if (visible && generated == null && !inherits(api, method, classes))
                throw mismatch(api, method.name + method.desc);
            if ((method.access & ACC_NATIVE) != 0) continue;
            if (generated != null) method.access = generated.access;
            api.methods.remove(generated);
            api.methods.add(method);
        }
        for (InnerClassNode inner : written.innerClasses) {
            if (api.innerClasses.stream().noneMatch(each -> each.name.equals(inner.name))) api.innerClasses.add(inner);
        }
        api.sourceFile = written.sourceFile;
        api.visibleAnnotations = written.visibleAnnotations;
        api.nestHostClass = written.nestHostClass;
        api.nestMembers = written.nestMembers;
    }

    private static boolean inherits(ClassNode api, MethodNode method, Classes classes) {
        return !method.name.equals("<init>")
                && classes.lineage(api.name).stream()
                        .anyMatch(type -> Classes.method(type, method.name, method.desc) != null);
    }

    private static IllegalStateException mismatch(ClassNode api, String what) {
        return new IllegalStateException("java/api gives " + api.name + " " + what + ", which the index does not have");
    }
}
