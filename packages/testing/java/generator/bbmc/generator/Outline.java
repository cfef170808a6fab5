package bbmc.generator;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.V17;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads the outline that scripts/outline.mjs makes of the API index, as classes whose methods all throw. */
final class Outline {
    private Outline() {}

    static Classes read(Path file) throws IOException {
        Classes classes = new Classes();
        List<Runnable> nesting = new ArrayList<>();
        ClassNode type = null;
        for (String line : Files.readAllLines(file)) {
            String[] row = line.split("\t", -1);
            int access = Integer.parseInt(row[1]);
            String signature = row[3].isEmpty() ? null : row[3];
            if (row[0].equals("type")) {
                ClassNode created = new ClassNode();
                created.visit(V17, fileAccess(access), row[2], signature, row[4], words(row[5]));
                // Adventure and SnakeYAML are there for real.
                if (!Classes.onClassPath(created.name)) classes.put(created);
                if (!row[6].isEmpty()) nesting.add(() -> nest(created, classes.get(row[6]), access));
                type = created;
            } else if (row[0].equals("field")) {
                type.visitField(access, row[2], row[4], signature, row.length > 5 ? constant(row[4], row[5]) : null);
            } else {
                MethodNode method = new MethodNode(access, row[2], row[4], signature, words(row[5]));
                for (String name : Objects.requireNonNullElse(words(row[6]), new String[0]))
                    method.visitParameter(name, 0);
                boolean isAbstract = (access & ACC_ABSTRACT) != 0 && (type.access & ACC_ENUM) == 0;
                type.methods.add(isAbstract ? method : Bodies.missing(type.name, method));
            }
        }
        nesting.forEach(Runnable::run);
        for (ClassNode node : classes.all()) {
            // The index has other libraries' types only as far as the API names them.
            node.interfaces.removeIf(name -> classes.get(name) == null && !Classes.onClassPath(name));
            if (classes.get(node.superName) == null && !Classes.onClassPath(node.superName)) {
                node.superName = "java/lang/Object";
            }
        }
        return classes;
    }

    private static int fileAccess(int declared) {
        int access = declared & ~(ACC_STATIC | ACC_PROTECTED | ACC_PRIVATE);
        if ((declared & ACC_PROTECTED) != 0) access |= ACC_PUBLIC;
        if ((declared & ACC_ENUM) != 0) access &= ~ACC_ABSTRACT;
        return (declared & ACC_INTERFACE) == 0 ? access | ACC_SUPER : access;
    }

    private static void nest(ClassNode inner, ClassNode outer, int declared) {
        if (outer == null) return;
        int access = (declared & ACC_ENUM) == 0 ? declared : declared & ~ACC_ABSTRACT;
        for (ClassNode node : List.of(inner, outer)) {
            node.visitInnerClass(inner.name, outer.name, inner.name.substring(outer.name.length() + 1), access);
        }
    }

    private static String[] words(String text) {
        return text.isEmpty() ? null : text.split(" ");
    }

    private static Object constant(String descriptor, String text) {
        return switch (descriptor) {
            case "J" -> Long.valueOf(text);
            case "F" -> Float.valueOf(text);
            case "D" -> Double.valueOf(text);
            case "Ljava/lang/String;" -> URLDecoder.decode(text, StandardCharsets.UTF_8);
            default -> Integer.valueOf(text);
        };
    }
}
