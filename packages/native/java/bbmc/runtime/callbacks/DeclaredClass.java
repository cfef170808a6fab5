package bbmc.runtime.callbacks;

import static bbmc.runtime.callbacks.Extension.CALLBACK_DESCRIPTOR;
import static bbmc.runtime.callbacks.Extension.PEER;
import static org.objectweb.asm.Opcodes.*;

import bbmc.runtime.objects.Peer;
import bbmc.runtime.reflection.GeneratedLoader;
import bbmc.runtime.values.Boxing;
import java.lang.reflect.Field;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Generates a class that has the name, the members and the annotations which its JavaScript declares.
 *
 * <p>Its code calls two peers that belong to the class, so static methods work, and so does an object that a library
 * has allocated with no constructor. An object's own peer only keeps its JavaScript half alive.
 */
public final class DeclaredClass {
    private static final String METHODS = "bbmc$methods", STATICS = "bbmc$statics", OBJECTS = "[Ljava/lang/Object;";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final Plan plan;
    private final String name;

    private DeclaredClass(Plan plan) {
        this.plan = plan;
        name = plan.text("name");
    }

    /** @param bases the superclass, then the interfaces */
    static Class<?> define(Plan plan, List<Class<?>> bases, ClassLoader parent) {
        GeneratedLoader loader = new GeneratedLoader(parent);
        for (Class<?> base : bases) loader.know(base);
        return loader.define(new DeclaredClass(plan).write(bases));
    }

    static void setPeers(Class<?> type, Peer methods, Peer statics) throws ReflectiveOperationException {
        field(type, METHODS).set(null, methods);
        field(type, STATICS).set(null, statics);
    }

    /** Throws for a class that was not declared in JavaScript. */
    public static Object peerOf(Class<?> type) throws ReflectiveOperationException {
        return field(type, METHODS).get(null);
    }

    private static Field field(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private byte[] write(List<Class<?>> bases) {
        String superclass = Type.getInternalName(bases.get(0));
        String[] interfaces = bases.stream().skip(1).map(Type::getInternalName).toArray(String[]::new);
        writer.visit(V17, plan.number("modifiers") | ACC_SUPER, name, plan.text("signature"), superclass, interfaces);
        plan.annotate(writer::visitAnnotation);

        boolean isEldest = !(bases.get(0).getClassLoader() instanceof GeneratedLoader);
        if (isEldest)
            writer.visitField(ACC_PRIVATE | ACC_TRANSIENT | ACC_SYNTHETIC, PEER, CALLBACK_DESCRIPTOR, null, null);
        for (String peer : List.of(METHODS, STATICS))
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, peer, CALLBACK_DESCRIPTOR, null, null);
        for (Plan field : plan.parts("fields")) {
            field.annotate(writer.visitField(
                    field.number("modifiers"),
                    field.text("name"),
                    field.text("descriptor"),
                    field.text("signature"),
                    null)::visitAnnotation);
        }

        for (Plan route : plan.parts("routes")) writeRoute(route, superclass, isEldest);
        List<Plan> methods = plan.parts("methods");
        for (int number = 0; number < methods.size(); number++) {
            Plan method = methods.get(number);
            if (method.text("name").equals("<init>")) writeConstructor(method, number);
            else writeMethod(method, number);
        }
        return writer.toByteArray();
    }

    /** A hidden constructor, which takes the peer and then the parameters of one of the Java superclass's. */
    private void writeRoute(Plan route, String superclass, boolean isEldest) {
        String descriptor = route.text("descriptor");
        int access = route.number("modifiers") | ACC_SYNTHETIC;
        MethodVisitor code = writer.visitMethod(access, "<init>", withPeer(descriptor), null, null);
        code.visitVarInsn(ALOAD, 0);
        code.visitVarInsn(ALOAD, 1);
        if (isEldest) {
            code.visitFieldInsn(PUTFIELD, name, PEER, CALLBACK_DESCRIPTOR);
            code.visitVarInsn(ALOAD, 0);
        }
        int slot = 2;
        for (Type parameter : Type.getArgumentTypes(descriptor)) slot += Boxing.load(code, parameter, slot);
        code.visitMethodInsn(INVOKESPECIAL, superclass, "<init>", isEldest ? descriptor : withPeer(descriptor), false);
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
    }

    /**
     * Asks JavaScript which route to take, and is given its number and its arguments. Then has JavaScript's constructor
     * run on the finished Java object.
     */
    private void writeConstructor(Plan constructor, int number) {
        String descriptor = constructor.text("descriptor");
        int answer = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
        MethodVisitor code = begin(constructor);
        code.visitFieldInsn(GETSTATIC, name, STATICS, CALLBACK_DESCRIPTOR);
        Extension.pushNumber(code, number, false);
        // An object that is not yet constructed cannot be passed on.
        Boxing.pushParameters(code, descriptor, 1);
        Extension.callPeer(code);
        code.visitTypeInsn(CHECKCAST, OBJECTS);
        code.visitVarInsn(ASTORE, answer);

        List<Plan> routes = plan.parts("routes");
        Label[] labels = routes.stream().map(route -> new Label()).toArray(Label[]::new);
        loadElement(code, answer, 0, Type.INT_TYPE);
        code.visitTableSwitchInsn(0, labels.length - 1, labels[0], labels);
        for (int i = 0; i < labels.length; i++) {
            code.visitLabel(labels[i]);
            if (i == 0) code.visitFrame(F_APPEND, 1, new Object[] {OBJECTS}, 0, null);
            else code.visitFrame(F_SAME, 0, null, 0, null);
            String route = withPeer(routes.get(i).text("descriptor"));
            code.visitVarInsn(ALOAD, 0);
            int at = 1;
            for (Type parameter : Type.getArgumentTypes(route)) loadElement(code, answer, at++, parameter);
            code.visitMethodInsn(INVOKESPECIAL, name, "<init>", route, false);
            code.visitFieldInsn(GETSTATIC, name, METHODS, CALLBACK_DESCRIPTOR);
            Extension.pushNumber(code, number, true);
            Boxing.pushArguments(code, descriptor, false);
            Extension.callPeer(code);
            code.visitInsn(RETURN);
        }
        code.visitMaxs(0, 0);
    }

    private static void loadElement(MethodVisitor code, int array, int index, Type type) {
        code.visitVarInsn(ALOAD, array);
        code.visitLdcInsn(index);
        code.visitInsn(AALOAD);
        Boxing.unbox(code, type);
    }

    private void writeMethod(Plan method, int number) {
        String descriptor = method.text("descriptor");
        Type result = Type.getReturnType(descriptor);
        boolean isStatic = (method.number("modifiers") & ACC_STATIC) != 0;
        MethodVisitor code = begin(method);
        code.visitFieldInsn(GETSTATIC, name, isStatic ? STATICS : METHODS, CALLBACK_DESCRIPTOR);
        Extension.pushNumber(code, number, result.getSort() == Type.VOID);
        Boxing.pushArguments(code, descriptor, isStatic);
        Extension.callPeer(code);
        Boxing.returnAs(code, result);
        code.visitMaxs(0, 0);
    }

    private MethodVisitor begin(Plan method) {
        MethodVisitor code = writer.visitMethod(
                method.number("modifiers"),
                method.text("name"),
                method.text("descriptor"),
                method.text("signature"),
                null);
        method.annotate(code::visitAnnotation);
        List<Plan> parameters = method.parts("parameters");
        boolean named = parameters.stream().anyMatch(parameter -> parameter.text("name") != null);
        for (int i = 0; i < parameters.size(); i++) {
            int index = i;
            if (named) code.visitParameter(parameters.get(i).text("name"), 0);
            parameters.get(i).annotate((type, visible) -> code.visitParameterAnnotation(index, type, visible));
        }
        return code;
    }

    private static String withPeer(String descriptor) {
        return "(".concat(CALLBACK_DESCRIPTOR).concat(descriptor.substring(1));
    }
}
