package bbmc.bukkit;

import static org.objectweb.asm.Opcodes.*;

import java.util.Arrays;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the class of a plugin's own event. It holds only data, so it can outlive the JavaScript that defined it. */
public final class EventClassWriter {
    private static final String EVENT = "org/bukkit/event/Event";
    private static final String LIST = "org/bukkit/event/HandlerList";
    private static final String LIST_TYPE = "L" + LIST + ";";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final String name;

    private EventClassWriter(String name) {
        this.name = name;
    }

    /** Each field gets a getter and a setter, and is a parameter of the one constructor. */
    public static byte[] write(String binaryName, String[] fields, String[] descriptors, boolean cancellable) {
        Type[] types = Arrays.stream(descriptors).map(Type::getType).toArray(Type[]::new);
        EventClassWriter event = new EventClassWriter(binaryName.replace('.', '/'));
        String[] interfaces = cancellable ? new String[] {"org/bukkit/event/Cancellable"} : null;
        event.writer.visit(V1_8, ACC_PUBLIC | ACC_SUPER, event.name, null, EVENT, interfaces);
        event.writeHandlerList();
        event.writeConstructor(fields, types);
        for (int i = 0; i < fields.length; i++) event.writeProperty(fields[i], types[i]);
        if (cancellable) event.writeProperty("cancelled", Type.BOOLEAN_TYPE);
        return event.writer.toByteArray();
    }

    private void writeHandlerList() {
        writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "HANDLERS", LIST_TYPE, null, null);
        MethodVisitor code = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        code.visitTypeInsn(NEW, LIST);
        code.visitInsn(DUP);
        code.visitMethodInsn(INVOKESPECIAL, LIST, "<init>", "()V", false);
        code.visitFieldInsn(PUTSTATIC, name, "HANDLERS", LIST_TYPE);
        end(code, RETURN);
        writeListGetter(ACC_PUBLIC, "getHandlers");
        writeListGetter(ACC_PUBLIC | ACC_STATIC, "getHandlerList");
    }

    private void writeListGetter(int access, String method) {
        MethodVisitor code = writer.visitMethod(access, method, "()" + LIST_TYPE, null, null);
        code.visitFieldInsn(GETSTATIC, name, "HANDLERS", LIST_TYPE);
        end(code, ARETURN);
    }

    private void writeConstructor(String[] fields, Type[] types) {
        MethodVisitor code =
                writer.visitMethod(ACC_PUBLIC, "<init>", Type.getMethodDescriptor(Type.VOID_TYPE, types), null, null);
        // The server refuses an event whose flag does not match the thread that fires it.
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKESTATIC, "org/bukkit/Bukkit", "isPrimaryThread", "()Z", false);
        code.visitInsn(ICONST_1);
        code.visitInsn(IXOR);
        code.visitMethodInsn(INVOKESPECIAL, EVENT, "<init>", "(Z)V", false);
        for (int i = 0, slot = 1; i < fields.length; slot += types[i++].getSize())
            store(code, fields[i], types[i], slot);
        end(code, RETURN);
    }

    private void writeProperty(String field, Type type) {
        writer.visitField(ACC_PRIVATE, field, type.getDescriptor(), null, null);
        String suffix = Character.toUpperCase(field.charAt(0)) + field.substring(1);
        String getter = (type.getSort() == Type.BOOLEAN ? "is" : "get") + suffix;
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC, getter, Type.getMethodDescriptor(type), null, null);
        code.visitVarInsn(ALOAD, 0);
        code.visitFieldInsn(GETFIELD, name, field, type.getDescriptor());
        end(code, type.getOpcode(IRETURN));

        code = writer.visitMethod(
                ACC_PUBLIC, "set" + suffix, Type.getMethodDescriptor(Type.VOID_TYPE, type), null, null);
        store(code, field, type, 1);
        end(code, RETURN);
    }

    private void store(MethodVisitor code, String field, Type type, int slot) {
        code.visitVarInsn(ALOAD, 0);
        code.visitVarInsn(type.getOpcode(ILOAD), slot);
        code.visitFieldInsn(PUTFIELD, name, field, type.getDescriptor());
    }

    private static void end(MethodVisitor code, int opcode) {
        code.visitInsn(opcode);
        code.visitMaxs(0, 0);
    }
}
