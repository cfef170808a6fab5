package bbmc.generator;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.function.Consumer;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The behaviour that follows from the API's shape alone. */
final class Conventions {
    private static final String HANDLER_LIST = "org/bukkit/event/HandlerList";
    private static final String HANDLERS = "L" + HANDLER_LIST + ";";
    private static final String SERVER = "org/bukkit/Server";

    private Conventions() {}

    static void apply(Classes classes) {
        for (ClassNode type : classes.all()) {
            if ((type.access & ACC_ENUM) != 0) Enums.fill(type);
            else Constants.fill(type);
            if (type.name.equals("org/bukkit/Bukkit")) forwardToServer(type, classes.get(SERVER));
            if (type.name.endsWith("Exception")) keepMessageAndCause(type, classes);
            if (type.name.endsWith("Event")) {
                giveHandlerList(type);
                makeCancellable(type);
            }
        }
    }

    private static void forwardToServer(ClassNode bukkit, ClassNode server) {
        String field = "L" + SERVER + ";";
        bukkit.visitField(ACC_PRIVATE | ACC_STATIC, "server", field, null, null);
        define(bukkit, "getServer", "()" + field, code -> code.visitFieldInsn(GETSTATIC, bukkit.name, "server", field));
        define(bukkit, "setServer", "(" + field + ")V", code -> {
            Bodies.loadArguments(code);
            code.visitFieldInsn(PUTSTATIC, bukkit.name, "server", field);
        });
        for (MethodNode target : server.methods) {
            define(bukkit, target.name, target.desc, code -> {
                code.visitFieldInsn(GETSTATIC, bukkit.name, "server", field);
                Bodies.loadArguments(code);
                code.visitMethodInsn(INVOKEINTERFACE, SERVER, target.name, target.desc, true);
            });
        }
    }

    private static void keepMessageAndCause(ClassNode type, Classes classes) {
        if (!type.superName.startsWith("java/")) return;
        for (MethodNode inherited : classes.lineage(type.superName).iterator().next().methods) {
            if (!inherited.name.equals("<init>")) continue;
            define(type, "<init>", inherited.desc, code -> {
                code.visitVarInsn(ALOAD, 0);
                Bodies.loadArguments(code);
                code.visitMethodInsn(INVOKESPECIAL, type.superName, "<init>", inherited.desc, false);
            });
        }
    }

    private static void giveHandlerList(ClassNode type) {
        if (Classes.method(type, "getHandlerList", "()" + HANDLERS) == null) return;
        type.visitField(ACC_PRIVATE | ACC_STATIC, "$handlers", HANDLERS, null, null);
        MethodVisitor initializer = type.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        initializer.visitTypeInsn(NEW, HANDLER_LIST);
        initializer.visitInsn(DUP);
        initializer.visitMethodInsn(INVOKESPECIAL, HANDLER_LIST, "<init>", "()V", false);
        initializer.visitFieldInsn(PUTSTATIC, type.name, "$handlers", HANDLERS);
        initializer.visitInsn(RETURN);
        for (String name : new String[] {"getHandlerList", "getHandlers"}) {
            define(
                    type,
                    name,
                    "()" + HANDLERS,
                    code -> code.visitFieldInsn(GETSTATIC, type.name, "$handlers", HANDLERS));
        }
    }

    private static void makeCancellable(ClassNode type) {
        if (!type.interfaces.contains("org/bukkit/event/Cancellable")) return;
        type.visitField(ACC_PRIVATE, "$cancelled", "Z", null, null);
        define(type, "isCancelled", "()Z", code -> {
            code.visitVarInsn(ALOAD, 0);
            code.visitFieldInsn(GETFIELD, type.name, "$cancelled", "Z");
        });
        define(type, "setCancelled", "(Z)V", code -> {
            code.visitVarInsn(ALOAD, 0);
            Bodies.loadArguments(code);
            code.visitFieldInsn(PUTFIELD, type.name, "$cancelled", "Z");
        });
    }

    /** Replaces the body of a method, if the type has it. The result is what the code leaves on the stack. */
    private static void define(ClassNode type, String name, String descriptor, Consumer<MethodNode> code) {
        MethodNode method = Classes.method(type, name, descriptor);
        if (method == null || (method.access & ACC_ABSTRACT) != 0) return;
        Bodies.clear(method);
        code.accept(method);
        Bodies.returnResult(method);
    }
}
