package bbmc.runtime.callbacks;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Type;

/** A class, a member, a parameter or an annotation, as {@code declared/plan.ts} describes it. That has checked it all. */
record Plan(Map<?, ?> facts) {
    String text(String key) {
        return (String) facts.get(key);
    }

    int number(String key) {
        return ((Number) facts.get(key)).intValue();
    }

    List<Plan> parts(String key) {
        return ((List<?>) facts.get(key))
                .stream().map(part -> new Plan((Map<?, ?>) part)).toList();
    }

    /** Writes its annotations, each through what the visitor gives for a descriptor and {@code true}, for visible. */
    void annotate(BiFunction<String, Boolean, AnnotationVisitor> visitor) {
        for (Plan annotation : parts("annotations"))
            annotation.writeElements(visitor.apply(annotation.text("descriptor"), true));
    }

    private void writeElements(AnnotationVisitor annotation) {
        for (Plan element : parts("elements")) writeValue(annotation, element.text("name"), element.facts.get("value"));
        annotation.visitEnd();
    }

    private static void writeValue(AnnotationVisitor into, String name, Object value) {
        if (value instanceof List<?> values) {
            AnnotationVisitor array = into.visitArray(name);
            for (Object element : values) writeValue(array, null, element);
            array.visitEnd();
        } else if (value instanceof Map<?, ?> facts) {
            Plan plan = new Plan(facts);
            String descriptor = plan.text("descriptor");
            if (facts.containsKey("constant")) into.visitEnum(name, descriptor, plan.text("constant"));
            else if (facts.containsKey("elements")) plan.writeElements(into.visitAnnotation(name, descriptor));
            else into.visit(name, Type.getType(descriptor));
        } else {
            into.visit(name, value);
        }
    }
}
