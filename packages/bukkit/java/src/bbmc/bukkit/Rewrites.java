package bbmc.bukkit;

import static org.objectweb.asm.Opcodes.*;

import java.lang.reflect.Method;
import java.util.function.Consumer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Finds out what a name would mean in a Java plugin. It writes a class that uses the name, hands that to the rewriter
 * which the server runs on every class of a plugin, and reads what has become of it.
 */
public final class Rewrites {
    private static final String PROBE = "bbmc/probe/Probe";
    private static final String METHOD = "probe";
    private static final String OBJECT = "Ljava/lang/Object;";

    /** What the probe's last instruction with an owner refers to. */
    private record Reference(String owner, String name) {}

    private final Object unsafe;
    private final Object description;
    private final Method processClass;

    public Rewrites(Class<?> unsafeValues, Object unsafe, Object description) throws NoSuchMethodException {
        this.unsafe = unsafe;
        this.description = description;
        processClass = unsafeValues.getMethod("processClass", description.getClass(), String.class, byte[].class);
    }

    public String className(String binaryName) throws ReflectiveOperationException {
        byte[] file = rewritten(code -> code.visitTypeInsn(CHECKCAST, binaryName.replace('.', '/')));
        return referenceIn(file).owner().replace('/', '.');
    }

    public String fieldName(String binaryName, String name) throws ReflectiveOperationException {
        return referenceIn(
                        rewritten(code -> code.visitFieldInsn(GETSTATIC, binaryName.replace('.', '/'), name, OBJECT)))
                .name();
    }

    /**
     * For a static method that takes a name and gives an instance of its class.
     *
     * @return a class whose static {@code probe(String)} stands for it, or null if the server leaves its calls alone
     */
    public Class<?> lookUp(Class<?> owner, String name) throws ReflectiveOperationException {
        Reference plain = new Reference(Type.getInternalName(owner), name);
        String descriptor = Type.getMethodDescriptor(Type.getType(owner), Type.getType(String.class));
        byte[] file = rewritten(
                code -> code.visitMethodInsn(INVOKESTATIC, plain.owner(), name, descriptor, owner.isInterface()));
        if (referenceIn(file).equals(plain)) return null;
        return new ClassLoader(unsafe.getClass().getClassLoader()) {
            Class<?> define() {
                return defineClass(null, file, 0, file.length);
            }
        }.define();
    }

    private byte[] rewritten(Consumer<MethodVisitor> use) throws ReflectiveOperationException {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(V1_8, ACC_PUBLIC | ACC_SUPER, PROBE, null, "java/lang/Object", null);
        MethodVisitor code =
                writer.visitMethod(ACC_PUBLIC | ACC_STATIC, METHOD, "(Ljava/lang/String;)" + OBJECT, null, null);
        code.visitVarInsn(ALOAD, 0);
        use.accept(code);
        code.visitInsn(ARETURN);
        code.visitMaxs(2, 1);
        return (byte[]) processClass.invoke(unsafe, description, PROBE + ".class", writer.toByteArray());
    }

    private static Reference referenceIn(byte[] file) {
        Reference[] found = new Reference[1];
        MethodVisitor reader = new MethodVisitor(ASM9) {
            @Override
            public void visitTypeInsn(int opcode, String type) {
                found[0] = new Reference(type, null);
            }

            @Override
            public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
                found[0] = new Reference(owner, name);
            }

            @Override
            public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
                found[0] = new Reference(owner, name);
            }
        };
        new ClassReader(file)
                .accept(
                        new ClassVisitor(ASM9) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String descriptor, String signature, String[] thrown) {
                                return name.equals(METHOD) ? reader : null;
                            }
                        },
                        0);
        return found[0];
    }
}
