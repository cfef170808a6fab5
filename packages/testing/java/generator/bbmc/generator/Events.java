package bbmc.generator;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the events that java/api does not write keep what they are constructed with. A getter gives the parameter of its
 * name, or else the only object of its type that is left over. Any other getter still throws, and so does a constructor that
 * would leave one of those values, or one of its superclass's, to be made up.
 */
final class Events {
    private static final String EVENT = "org/bukkit/event/Event";

    /** Their real getters give something else than the parameters of their names. */
    private static final String COMPUTING =
            ".*/(AsyncPlayerSendCommands|PrePlayerAttackEntity|ServerTickEnd|WorldBorderBoundsChange)Event";

    private record Parameter(String name, Type type, int slot) {
        boolean isAsync() {
            return type == Type.BOOLEAN_TYPE && name.toLowerCase(Locale.ROOT).contains("async");
        }
    }

    private final Classes classes;
    private final ClassNode type;

    private Events(Classes classes, ClassNode type) {
        this.classes = classes;
        this.type = type;
    }

    static void apply(Classes classes, Classes written) {
        List<ClassNode> events = new ArrayList<>();
        if (classes.get(EVENT) != null) events.add(classes.get(EVENT));
        // Superclasses come first.
        for (int i = 0; i < events.size(); i++) {
            ClassNode event = events.get(i);
            if (written.get(event.name) == null && !event.name.matches(COMPUTING)) new Events(classes, event).fill();
            classes.all().stream()
                    .filter(each -> event.name.equals(each.superName))
                    .forEach(events::add);
        }
    }

    private void fill() {
        forwardBridges();
        Map<MethodNode, MethodNode> supers = new LinkedHashMap<>();
        for (MethodNode constructor : constructors(type)) {
            constructors(classes.get(type.superName)).stream()
                    .filter(each -> !Bodies.isMissing(each) && passed(constructor, each) != null)
                    .max(Comparator.comparingInt(each -> parameters(each).size()))
                    .ifPresent(chosen -> supers.put(constructor, chosen));
        }
        Map<MethodNode, Map<MethodNode, Parameter>> kept = new LinkedHashMap<>();
        supers.forEach((constructor, parent) -> kept.put(constructor, match(constructor, passed(constructor, parent))));
        Set<MethodNode> getters = kept.values().stream()
                .map(Map::keySet)
                .max(Comparator.comparingInt(Set::size))
                .orElse(Set.of());
        getters.forEach(this::giveField);
        kept.forEach((constructor, sources) -> {
            if (sources.keySet().containsAll(getters))
                construct(constructor, supers.get(constructor), getters, sources);
        });
    }

    /** A bridge calls the method that it stands for, which may be the superclass's. */
    private void forwardBridges() {
        for (MethodNode bridge : List.copyOf(type.methods)) {
            if ((bridge.access & ACC_BRIDGE) == 0 || !bridge.desc.startsWith("()") || !Bodies.isMissing(bridge))
                continue;
            MethodNode target = type.methods.stream()
                    .filter(each -> (each.access & ACC_BRIDGE) == 0
                            && each.name.equals(bridge.name)
                            && each.desc.startsWith("()"))
                    .findAny()
                    .orElse(null);
            if (target == null) {
                type.methods.remove(bridge);
                continue;
            }
            Bodies.clear(bridge);
            bridge.visitVarInsn(ALOAD, 0);
            bridge.visitMethodInsn(INVOKEVIRTUAL, type.name, target.name, target.desc, false);
            Bodies.returnResult(bridge);
        }
    }

    /** What each of the parent's parameters gets, or null if one gets nothing. An unnamed async flag is a null in it. */
    private List<Parameter> passed(MethodNode constructor, MethodNode parent) {
        List<Parameter> left = parameters(constructor);
        List<Parameter> passed = new ArrayList<>();
        for (Parameter wanted : parameters(parent)) {
            List<Parameter> fitting = left.stream()
                    .filter(each -> each.isAsync() == wanted.isAsync() && fits(each.type(), wanted.type()))
                    .toList();
            Parameter found = fitting.stream()
                    .filter(each -> each.name().equals(wanted.name()))
                    .findAny()
                    .orElse(null);
            // An event's subject comes before any other value of its type.
            if (found == null && !fitting.isEmpty() && (wanted.type().getSort() == Type.OBJECT || fitting.size() == 1))
                found = fitting.get(0);
            if (found == null && !wanted.isAsync()) return null;
            left.remove(found);
            passed.add(found);
        }
        return passed;
    }

    private Map<MethodNode, Parameter> match(MethodNode constructor, List<Parameter> passed) {
        List<Parameter> all = parameters(constructor);
        List<MethodNode> getters = type.methods.stream()
                .filter(each -> (each.access & ACC_STATIC) == 0
                        && each.desc.startsWith("()")
                        && !each.desc.endsWith(")V")
                        && Bodies.isMissing(each))
                .toList();
        Map<MethodNode, Parameter> sources = new LinkedHashMap<>();
        for (MethodNode getter : getters) {
            List<Parameter> fitting = all.stream()
                    .filter(each -> each.type().equals(Type.getReturnType(getter.desc)))
                    .toList();
            fitting.stream()
                    .filter(each -> property(each.name()).equals(property(getter.name)))
                    .forEach(each -> sources.put(getter, each));
            // The subject again, under a narrower type.
            if (getter.name.equals("getEntity"))
                fitting.stream().filter(passed::contains).limit(1).forEach(each -> sources.putIfAbsent(getter, each));
        }
        for (MethodNode getter : getters) {
            Type result = Type.getReturnType(getter.desc);
            List<Parameter> spare = all.stream()
                    .filter(each ->
                            each.type().equals(result) && !passed.contains(each) && !sources.containsValue(each))
                    .toList();
            long rivals = getters.stream()
                    .filter(each -> each.desc.equals(getter.desc) && !sources.containsKey(each))
                    .count();
            // A number or a flag under another name may well mean something else, such as the opposite.
            if (spare.size() == 1
                    && rivals == 1
                    && (result.getSort() >= Type.ARRAY || isAkin(spare.get(0).name(), getter.name)))
                sources.putIfAbsent(getter, spare.get(0));
        }
        return sources;
    }

    private void giveField(MethodNode getter) {
        String field = "$" + getter.name;
        String descriptor = getter.desc.substring(2);
        type.visitField(ACC_PRIVATE, field, descriptor, null, null);
        Bodies.clear(getter);
        getter.visitVarInsn(ALOAD, 0);
        getter.visitFieldInsn(GETFIELD, type.name, field, descriptor);
        Bodies.returnResult(getter);
        for (MethodNode setter : type.methods) {
            if (!setter.desc.equals("(" + descriptor + ")V")
                    || !property(setter.name.replaceFirst("^set", "get")).equals(property(getter.name))) continue;
            Bodies.clear(setter);
            setter.visitVarInsn(ALOAD, 0);
            Bodies.loadArguments(setter);
            setter.visitFieldInsn(PUTFIELD, type.name, field, descriptor);
            setter.visitInsn(RETURN);
        }
    }

    private void construct(
            MethodNode constructor, MethodNode parent, Set<MethodNode> getters, Map<MethodNode, Parameter> sources) {
        Bodies.clear(constructor);
        constructor.visitVarInsn(ALOAD, 0);
        for (Parameter each : passed(constructor, parent)) {
            if (each == null) constructor.visitInsn(type.name.contains("/Async") ? ICONST_1 : ICONST_0);
            else constructor.visitVarInsn(each.type().getOpcode(ILOAD), each.slot());
        }
        constructor.visitMethodInsn(INVOKESPECIAL, type.superName, "<init>", parent.desc, false);
        for (MethodNode getter : getters) {
            Parameter source = sources.get(getter);
            constructor.visitVarInsn(ALOAD, 0);
            constructor.visitVarInsn(source.type().getOpcode(ILOAD), source.slot());
            constructor.visitFieldInsn(
                    PUTFIELD, type.name, "$" + getter.name, source.type().getDescriptor());
        }
        constructor.visitInsn(RETURN);
    }

    private boolean fits(Type given, Type wanted) {
        if (given.equals(wanted)) return true;
        return given.getSort() == Type.OBJECT
                && wanted.getSort() == Type.OBJECT
                && classes.get(given.getInternalName()) != null
                && classes.lineage(given.getInternalName()).stream()
                        .anyMatch(each -> each.name.equals(wanted.getInternalName()));
    }

    private static boolean isAkin(String one, String other) {
        return property(one).contains(property(other)) || property(other).contains(property(one));
    }

    private static String property(String name) {
        return name.replaceFirst("^(get|is)(?=[A-Z])", "").toLowerCase(Locale.ROOT);
    }

    private static List<MethodNode> constructors(ClassNode owner) {
        return owner.methods.stream().filter(each -> each.name.equals("<init>")).toList();
    }

    private static List<Parameter> parameters(MethodNode method) {
        List<Parameter> found = new ArrayList<>();
        int slot = 1;
        for (Type each : Type.getArgumentTypes(method.desc)) {
            found.add(new Parameter(
                    method.parameters == null ? "" : method.parameters.get(found.size()).name, each, slot));
            slot += each.getSize();
        }
        return found;
    }
}
