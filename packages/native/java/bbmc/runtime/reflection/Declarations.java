package bbmc.runtime.reflection;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The members that one class itself declares. */
public record Declarations(List<Member> methods, List<Member> constructors, List<Member> fields) {
    private static final ClassValue<Declarations> CACHE = new ClassValue<>() {
        @Override
        protected Declarations computeValue(Class<?> type) {
            try {
                return reflect(type);
            } catch (NoClassDefFoundError missing) {
                return read(type, missing);
            }
        }
    };

    private Declarations() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public static Declarations of(Class<?> type) {
        return CACHE.get(type);
    }

    private static Declarations reflect(Class<?> type) {
        Declarations found = new Declarations();
        for (Method method : type.getDeclaredMethods()) {
            MethodType signature = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
            found.methods.add(new Member(type, method.getName(), signature, method.getModifiers(), method));
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            MethodType signature = MethodType.methodType(void.class, constructor.getParameterTypes());
            found.constructors.add(new Member(type, "<init>", signature, constructor.getModifiers(), constructor));
        }
        for (Field field : type.getDeclaredFields()) {
            found.fields.add(new Member(
                    type, field.getName(), MethodType.methodType(field.getType()), field.getModifiers(), null));
        }
        return found;
    }

    /** Reflection lists nothing if one signature names a missing class. The class file gives all the other members. */
    private static Declarations read(Class<?> type, NoClassDefFoundError missing) {
        Declarations found = new Declarations();
        ClassVisitor visitor = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(
                    int access, String name, String descriptor, String generic, String[] thrown) {
                if (!name.equals("<clinit>")) {
                    add(name.equals("<init>") ? found.constructors : found.methods, access, name, descriptor);
                }
                return null;
            }

            @Override
            public FieldVisitor visitField(int access, String name, String descriptor, String generic, Object value) {
                add(found.fields, access, name, "()".concat(descriptor));
                return null;
            }

            private void add(List<Member> members, int access, String name, String descriptor) {
                try {
                    MethodType signature = MethodType.fromMethodDescriptorString(descriptor, type.getClassLoader());
                    members.add(new Member(type, name, signature, access, null));
                } catch (TypeNotPresentException | LinkageError unusable) {
                    // This is one of the members that cannot be used.
                }
            }
        };
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            if (file == null) throw missing;
            new ClassReader(file).accept(visitor, ClassReader.SKIP_CODE);
            return found;
        } catch (IOException | IllegalArgumentException unreadable) {
            missing.addSuppressed(unreadable);
            throw missing;
        }
    }
}
