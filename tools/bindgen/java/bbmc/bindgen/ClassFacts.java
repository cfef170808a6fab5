package bbmc.bindgen;

import java.util.List;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;

/** Collects the facts of one class file. The class is parsed, and never loaded. */
final class ClassFacts extends ClassVisitor {
    private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;
    private final Facts type = new Facts();
    private String ownName;

    private ClassFacts() {
        super(Opcodes.ASM9);
    }

    static Facts read(byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        if (reader.readInt(0) != 0xCAFEBABE) throw new IllegalArgumentException("it is not a class file");
        ClassFacts visitor = new ClassFacts();
        reader.accept(visitor, ClassReader.SKIP_FRAMES);
        return visitor.type;
    }

    @Override
    public void visit(int version, int access, String name, String signature, String parent, String[] interfaces) {
        ownName = name;
        type.put("name", name).put("access", access).put("signature", signature);
        type.put("superclass", parent).put("interfaces", List.of(interfaces));
    }

    @Override
    public void visitInnerClass(String name, String outer, String simpleName, int access) {
        if (!name.equals(ownName)) return;
        type.put("innerAccess", access).put("outer", outer).put("local", outer == null);
    }

    @Override
    public void visitPermittedSubclass(String name) {
        type.put("sealed", true);
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return type.annotation(descriptor);
    }

    @Override
    public AnnotationVisitor visitTypeAnnotation(int reference, TypePath path, String descriptor, boolean visible) {
        return type.typeAnnotation(reference, path, descriptor);
    }

    @Override
    public FieldVisitor visitField(int access, String name, String descriptor, String signature, Object value) {
        if ((access & VISIBLE) == 0) return null;
        Facts field = member("fields", access, name, descriptor, signature);
        field.put("value", value == null ? null : value.toString());
        return new FieldVisitor(api) {
            @Override
            public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                return field.annotation(annotation);
            }

            @Override
            public AnnotationVisitor visitTypeAnnotation(
                    int reference, TypePath path, String annotation, boolean visible) {
                return field.typeAnnotation(reference, path, annotation);
            }
        };
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        if ((access & VISIBLE) == 0) return null;
        Facts method = member("methods", access, name, descriptor, signature);
        method.put("throws", thrown == null ? null : List.of(thrown));
        return new MethodVisitor(api) {
            private Label entry;

            @Override
            public void visitParameter(String parameter, int flags) {
                method.child("parameters").put("name", parameter);
            }

            @Override
            public void visitLabel(Label label) {
                if (entry == null) entry = label;
            }

            @Override
            public void visitLocalVariable(
                    String local, String kind, String generic, Label start, Label end, int slot) {
                if (start == entry) method.child("locals").put("name", local).put("slot", slot);
            }

            @Override
            public AnnotationVisitor visitAnnotationDefault() {
                return Facts.elements((unused, value) -> method.put("value", value));
            }

            @Override
            public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                return method.annotation(annotation);
            }

            @Override
            public AnnotationVisitor visitParameterAnnotation(int parameter, String annotation, boolean visible) {
                return method.child("parameterAnnotations")
                        .put("parameter", parameter)
                        .describe(annotation);
            }

            @Override
            public AnnotationVisitor visitTypeAnnotation(
                    int reference, TypePath path, String annotation, boolean visible) {
                return method.typeAnnotation(reference, path, annotation);
            }
        };
    }

    private Facts member(String kind, int access, String name, String descriptor, String signature) {
        return type.child(kind)
                .put("name", name)
                .put("access", access)
                .put("descriptor", descriptor)
                .put("signature", signature);
    }
}
