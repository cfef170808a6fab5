package bbmc.runtime.natives;

import static org.objectweb.asm.Opcodes.*;

import bbmc.runtime.reflection.Access;
import bbmc.runtime.values.Boxing;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes the code that leads from a native method, and from System.loadLibrary, into the runtime. JNI would need
 * machine code for each signature and platform. But HotSpot lets a retransformation change a method's native flag, and
 * no other modifier, so the method is given bytecode instead.
 */
final class NativeHooks {
    // In java.lang, because every class loader and every module can see that package.
    private static final String HOOKS = "java/lang/$BbmcNatives";
    private static final String LINK = Type.getDescriptor(BiFunction.class),
            LOAD = Type.getDescriptor(BiPredicate.class);
    private static final String TWO_OBJECTS = "(Ljava/lang/Object;Ljava/lang/Object;)";

    private NativeHooks() {}

    static void define() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SYNTHETIC, HOOKS, null, "java/lang/Object", null);
        writer.visitField(ACC_PUBLIC | ACC_STATIC, "link", LINK, null, null);
        writer.visitField(ACC_PUBLIC | ACC_STATIC, "loadLibrary0", LOAD, null, null);
        writer.visitField(ACC_PUBLIC | ACC_STATIC, "load0", LOAD, null, null);
        BiFunction<Class<?>, String, Function<Object[], Object>> link = NativeMethods::link;
        BiPredicate<Class<?>, String> byName = NativeLibrary::loadNamed, byFile = NativeLibrary::loadFile;
        try {
            Class<?> hooks = Access.trusted.in(Object.class).defineClass(writer.toByteArray());
            hooks.getField("link").set(null, link);
            hooks.getField("loadLibrary0").set(null, byName);
            hooks.getField("load0").set(null, byFile);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Gives bodies to the native methods of these names and descriptors. */
    static byte[] giveBodies(ClassReader file, Set<String> methods) {
        ClassWriter writer = new ClassWriter(file, ClassWriter.COMPUTE_MAXS);
        Type owner = Type.getObjectType(file.getClassName());
        file.accept(
                new ClassVisitor(ASM9, writer) {
                    @Override
                    public void visit(
                            int version, int access, String name, String generic, String parent, String[] interfaces) {
                        // Before Java 5, code could not name a class as a constant.
                        super.visit(
                                (version & 0xffff) < V1_5 ? V1_5 : version, access, name, generic, parent, interfaces);
                    }

                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String generic, String[] thrown) {
                        if (!methods.contains(name.concat(descriptor)))
                            return super.visitMethod(access, name, descriptor, generic, thrown);
                        return new MethodVisitor(
                                ASM9, super.visitMethod(access & ~ACC_NATIVE, name, descriptor, generic, thrown)) {
                            @Override
                            public void visitEnd() {
                                writeBody(mv, owner, name, descriptor, (access & ACC_STATIC) != 0);
                            }
                        };
                    }
                },
                0);
        return writer.toByteArray();
    }

    private static void writeBody(MethodVisitor code, Type owner, String name, String descriptor, boolean isStatic) {
        code.visitCode();
        code.visitFieldInsn(GETSTATIC, HOOKS, "link", LINK);
        code.visitLdcInsn(owner);
        code.visitLdcInsn(name.concat(descriptor));
        call(code, BiFunction.class, "apply", TWO_OBJECTS.concat("Ljava/lang/Object;"));
        code.visitTypeInsn(CHECKCAST, Type.getInternalName(Function.class));
        Boxing.pushArguments(code, descriptor, isStatic);
        call(code, Function.class, "apply", "(Ljava/lang/Object;)Ljava/lang/Object;");
        Boxing.returnAs(code, Type.getReturnType(descriptor));
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    /** Makes java.lang.Runtime ask first whether a library is one of ours. */
    static byte[] interceptLoading(ClassReader runtime) {
        ClassWriter writer = new ClassWriter(runtime, ClassWriter.COMPUTE_MAXS);
        runtime.accept(
                new ClassVisitor(ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String generic, String[] thrown) {
                        MethodVisitor code = super.visitMethod(access, name, descriptor, generic, thrown);
                        if (!name.equals("loadLibrary0") && !name.equals("load0")) return code;
                        return new MethodVisitor(ASM9, code) {
                            @Override
                            public void visitCode() {
                                super.visitCode();
                                returnIfLoaded(code, name);
                            }
                        };
                    }
                },
                0);
        return writer.toByteArray();
    }

    private static void returnIfLoaded(MethodVisitor code, String hook) {
        Label asUsual = new Label();
        code.visitFieldInsn(GETSTATIC, HOOKS, hook, LOAD);
        code.visitVarInsn(ALOAD, 1);
        code.visitVarInsn(ALOAD, 2);
        call(code, BiPredicate.class, "test", TWO_OBJECTS.concat("Z"));
        code.visitJumpInsn(IFEQ, asUsual);
        code.visitInsn(RETURN);
        code.visitLabel(asUsual);
        code.visitFrame(F_SAME, 0, null, 0, null);
        // Two frames cannot share an instruction.
        code.visitInsn(NOP);
    }

    private static void call(MethodVisitor code, Class<?> type, String name, String descriptor) {
        code.visitMethodInsn(INVOKEINTERFACE, Type.getInternalName(type), name, descriptor, true);
    }
}
