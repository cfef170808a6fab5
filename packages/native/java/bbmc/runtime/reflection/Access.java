package bbmc.runtime.reflection;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Decides with whose rights, and in whose name, a realm reaches a member. */
public final class Access {
    /** The JDK's own lookup, which no access rule stops. */
    public static MethodHandles.Lookup trusted;

    private volatile ClassLoader loader = ClassLoader.getSystemClassLoader();
    private volatile NamedClasses names = new NamedClasses(loader);
    private MethodHandles.Lookup caller;

    public ClassLoader loader() {
        return loader;
    }

    /** The realm's loader, and the classes that its JavaScript has named. */
    public NamedClasses names() {
        return names;
    }

    public synchronized void setLoader(ClassLoader loader) {
        this.loader = loader;
        names = new NamedClasses(loader);
        caller = null;
    }

    /** Caller-sensitive methods, such as Class.forName, must see a caller under the realm's class loader. */
    public MethodHandles.Lookup lookupFor(Member member) {
        Class<?> owner = member.owner();
        boolean open = member.is(Modifier.PUBLIC)
                && Modifier.isPublic(owner.getModifiers())
                && owner.getModule().isExported(owner.getPackageName());
        ClassLoader definer = owner.getClassLoader();
        return open && (definer == null || definer == ClassLoader.getPlatformClassLoader()) ? caller() : trusted;
    }

    private synchronized MethodHandles.Lookup caller() {
        if (caller != null) return caller;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "bbmc/JavaScript", null, "java/lang/Object", null);
        MethodType type = MethodType.methodType(MethodHandles.Lookup.class);
        var method = writer.visitMethod(Opcodes.ACC_STATIC, "lookup", type.toMethodDescriptorString(), null, null);
        method.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                "java/lang/invoke/MethodHandles",
                "lookup",
                type.toMethodDescriptorString(),
                false);
        method.visitInsn(Opcodes.ARETURN);
        method.visitMaxs(0, 0);
        try {
            var lookup = new GeneratedLoader(names).define(writer.toByteArray()).getDeclaredMethod("lookup");
            lookup.setAccessible(true);
            return caller = (MethodHandles.Lookup) lookup.invoke(null);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Defines a class in any loader, as JNI can. */
    public static Class<?> define(ClassLoader loader, byte[] bytes) throws Throwable {
        MethodType type = MethodType.methodType(Class.class, String.class, byte[].class, int.class, int.class);
        return (Class<?>) trusted.findVirtual(ClassLoader.class, "defineClass", type)
                .invokeExact(loader, (String) null, bytes, 0, bytes.length);
    }
}
