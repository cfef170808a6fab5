package bbmc.runtime.callbacks;

import static org.objectweb.asm.Opcodes.*;

import bbmc.runtime.objects.Peer;
import bbmc.runtime.reflection.Access;
import bbmc.runtime.reflection.Declarations;
import bbmc.runtime.reflection.GeneratedLoader;
import bbmc.runtime.reflection.Member;
import bbmc.runtime.reflection.MemberIndex;
import bbmc.runtime.values.Boxing;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Generates a class whose overriding methods call a {@link Peer}. Each of its constructors takes the peer before the
 * parameters of the one that it extends, and stores it first, so a superclass's constructor may call an override.
 */
public final class Extension {
    static final String PEER = "bbmc$peer";
    static final String CALLBACK_DESCRIPTOR = "Ljava/util/function/BiFunction;";
    private static final AtomicInteger SERIAL = new AtomicInteger();

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final GeneratedLoader loader;
    private final String name;

    private Extension(GeneratedLoader loader, String name) {
        this.loader = loader;
        this.name = name;
    }

    public static Field peerField(Object instance) throws NoSuchFieldException {
        Field field = eldestOf(instance.getClass()).getDeclaredField(PEER);
        field.setAccessible(true);
        return field;
    }

    /** What a generated class extends and implements, less the generated classes in between. */
    public static List<Class<?>> basesOf(Class<?> generated) {
        Class<?> superclass = eldestOf(generated).getSuperclass();
        List<Class<?>> bases = new ArrayList<>(List.of(superclass));
        for (Class<?> type = generated; type != superclass; type = type.getSuperclass())
            bases.addAll(List.of(type.getInterfaces()));
        return bases;
    }

    /** Only a {@link DeclaredClass} can be extended. The first of such a line has the peer. */
    private static Class<?> eldestOf(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        return parent != null && parent.getClassLoader() instanceof GeneratedLoader ? eldestOf(parent) : type;
    }

    /** Pushes a method's number for its peer, which is on the stack. The arguments come next. */
    static void pushNumber(MethodVisitor code, int number, boolean isVoid) {
        code.visitLdcInsn(isVoid ? ~number : number);
        Boxing.box(code, Type.INT_TYPE);
    }

    static void callPeer(MethodVisitor code) {
        code.visitMethodInsn(
                INVOKEINTERFACE,
                "java/util/function/BiFunction",
                "apply",
                "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;",
                true);
    }

    /** The methods that a subclass of these types can override, in the order that numbers them. */
    static List<Member> overridable(List<Class<?>> bases) {
        List<Member> methods = new ArrayList<>();
        for (List<Member> named : MemberIndex.inheritedFrom(bases).methods.values()) {
            for (Member method : named) {
                if (!method.is(Modifier.STATIC) && (method.isVisible() || method.is(Modifier.ABSTRACT)))
                    methods.add(method);
            }
        }
        return methods;
    }

    /**
     * @param bases the superclass, then the interfaces
     * @param chosen indexes into {@link #overridable}; a method's number is its place in this array
     */
    static Class<?> define(String label, List<Class<?>> bases, int[] chosen, ClassLoader parent) throws Throwable {
        // A type that is not public can be extended only from its own package.
        Class<?> neighbour = null;
        for (Class<?> base : bases) {
            if (!Modifier.isPublic(base.getModifiers()) && !Modifier.isProtected(base.getModifiers())) neighbour = base;
        }
        String simpleName = label.replaceAll("[^\\p{L}\\p{N}_$]", "_");
        String name = neighbour == null
                ? "bbmc/js/".concat(simpleName)
                : String.format("%s$$%s%s", Type.getInternalName(neighbour), simpleName, SERIAL.incrementAndGet());
        Extension extension = new Extension(new GeneratedLoader(parent), name);
        byte[] bytes = extension.write(bases, chosen, neighbour != null);
        return neighbour == null
                ? extension.loader.define(bytes)
                : Access.trusted.in(neighbour).defineClass(bytes);
    }

    private byte[] write(List<Class<?>> bases, int[] chosen, boolean samePackage) {
        String[] interfaces = new String[bases.size() - 1];
        for (int i = 0; i < interfaces.length; i++) interfaces[i] = Type.getInternalName(bases.get(i + 1));
        for (Class<?> base : bases) loader.know(base);
        // A JavaScript class that extends another gets a Java class of its own. Some libraries require a final one.
        writer.visit(
                V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, name, null, Type.getInternalName(bases.get(0)), interfaces);
        writer.visitField(ACC_PRIVATE | ACC_TRANSIENT | ACC_SYNTHETIC, PEER, CALLBACK_DESCRIPTOR, null, null);
        for (Member constructor : Declarations.of(bases.get(0)).constructors()) {
            if (samePackage ? !constructor.is(Modifier.PRIVATE) : constructor.isVisible())
                writeConstructor(constructor);
        }
        List<Member> methods = overridable(bases);
        for (int number = 0; number < chosen.length; number++) writeOverride(methods.get(chosen[number]), number);
        return writer.toByteArray();
    }

    private void writeConstructor(Member inherited) {
        MethodType type = inherited.type();
        String descriptor =
                "(".concat(CALLBACK_DESCRIPTOR).concat(inherited.descriptor().substring(1));
        MethodVisitor code = begin(inherited, "<init>", descriptor);
        code.visitVarInsn(ALOAD, 0);
        code.visitVarInsn(ALOAD, 1);
        code.visitFieldInsn(PUTFIELD, name, PEER, CALLBACK_DESCRIPTOR);
        code.visitVarInsn(ALOAD, 0);
        int slot = 2;
        for (Class<?> parameter : type.parameterList()) slot += Boxing.load(code, Type.getType(parameter), slot);
        code.visitMethodInsn(
                INVOKESPECIAL, Type.getInternalName(inherited.owner()), "<init>", inherited.descriptor(), false);
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
    }

    private void writeOverride(Member method, int number) {
        Class<?> result = method.type().returnType();
        MethodVisitor code = begin(method, method.name(), method.descriptor());
        code.visitVarInsn(ALOAD, 0);
        code.visitFieldInsn(GETFIELD, name, PEER, CALLBACK_DESCRIPTOR);
        pushNumber(code, number, result == void.class);
        Boxing.pushArguments(code, method.descriptor(), false);
        callPeer(code);
        Boxing.returnAs(code, Type.getType(result));
        code.visitMaxs(0, 0);
    }

    private MethodVisitor begin(Member member, String methodName, String descriptor) {
        for (Class<?> parameter : member.type().parameterList()) loader.know(parameter);
        loader.know(member.type().returnType());
        int access = methodName.equals("<init>") || !member.is(Modifier.PROTECTED) ? ACC_PUBLIC : ACC_PROTECTED;
        int kept = member.modifiers() & (Member.VARARGS | Member.BRIDGE | Member.SYNTHETIC);
        return writer.visitMethod(access | kept, methodName, descriptor, null, null);
    }
}
