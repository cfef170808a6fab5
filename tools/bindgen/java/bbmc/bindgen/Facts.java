package bbmc.bindgen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.TypeReference;

/** What a class file says about one class or member. `src/classfiles/facts.ts` describes the keys. */
final class Facts {
    final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, List<Object>> lists = new LinkedHashMap<>();

    Facts put(String key, Object value) {
        values.put(key, value);
        return this;
    }

    Facts child(String key) {
        Facts child = new Facts();
        List<Object> list = lists.computeIfAbsent(key, unused -> new ArrayList<>());
        list.add(child.values);
        values.put(key, list);
        return child;
    }

    AnnotationVisitor annotation(String descriptor) {
        return child("annotations").describe(descriptor);
    }

    AnnotationVisitor typeAnnotation(int reference, TypePath path, String descriptor) {
        TypeReference target = new TypeReference(reference);
        int sort = target.getSort();
        boolean onParameter = sort == TypeReference.METHOD_FORMAL_PARAMETER;
        boolean onSupertype = sort == TypeReference.CLASS_EXTENDS;
        if (!onParameter && !onSupertype && sort != TypeReference.METHOD_RETURN && sort != TypeReference.FIELD)
            return null;
        return child("typeAnnotations")
                .put("parameter", onParameter ? target.getFormalParameterIndex() : null)
                .put("supertype", onSupertype ? target.getSuperTypeIndex() + 1 : null)
                .put("path", path == null ? "" : path.toString())
                .describe(descriptor);
    }

    AnnotationVisitor describe(String descriptor) {
        Facts elements = new Facts();
        put("type", Type.getType(descriptor).getClassName()).put("values", elements.values);
        return elements(elements::put);
    }

    /** Reports an annotation's constants, enums and classes as text. Arrays and nested annotations are left out. */
    static AnnotationVisitor elements(BiConsumer<String, String> found) {
        return new AnnotationVisitor(Opcodes.ASM9) {
            @Override
            public void visit(String name, Object value) {
                if (!value.getClass().isArray()) found.accept(name, value.toString());
            }

            @Override
            public void visitEnum(String name, String descriptor, String value) {
                found.accept(name, value);
            }
        };
    }
}
