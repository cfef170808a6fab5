package bbmc.runtime.reflection;

import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The members that a type has, its own and inherited: for each name and descriptor, the declaration that counts. */
public final class MemberIndex {
    private static final ClassValue<MemberIndex> CACHE = new ClassValue<>() {
        @Override
        protected MemberIndex computeValue(Class<?> type) {
            return new MemberIndex(supertypes(List.of(type)), type);
        }
    };

    public final Map<String, List<Member>> methods = new TreeMap<>();
    public final Map<String, Member> fields = new LinkedHashMap<>();

    public static MemberIndex of(Class<?> type) {
        return CACHE.get(type);
    }

    /** What a class with these direct supertypes inherits. */
    public static MemberIndex inheritedFrom(List<Class<?>> bases) {
        return new MemberIndex(supertypes(bases), null);
    }

    /** The types and all that they extend: classes from the nearest up to Object, then interfaces. */
    static Set<Class<?>> supertypes(List<Class<?>> bases) {
        Set<Class<?>> all = new LinkedHashSet<>();
        for (Class<?> base : bases) {
            for (Class<?> type = base; type != null && !type.isInterface(); type = type.getSuperclass()) all.add(type);
        }
        all.add(Object.class);
        all.addAll(bases);
        for (Class<?> type : new ArrayList<>(all)) addInterfaces(type, all);
        return all;
    }

    private static void addInterfaces(Class<?> type, Set<Class<?>> all) {
        for (Class<?> parent : type.getInterfaces()) {
            if (all.add(parent)) addInterfaces(parent, all);
        }
    }

    private MemberIndex(Collection<Class<?>> types, Class<?> self) {
        for (Class<?> type : types) {
            Declarations declared = Declarations.of(type);
            for (Member method : declared.methods()) {
                if (type == self || !type.isInterface() || !method.is(Modifier.STATIC | Modifier.PRIVATE)) add(method);
            }
            for (Member field : declared.fields()) {
                Member nearer = fields.get(field.name());
                if (nearer == null || (!nearer.isVisible() && field.isVisible())) fields.put(field.name(), field);
            }
        }
    }

    private void add(Member method) {
        List<Member> named = methods.get(method.name());
        if (named == null) methods.put(method.name(), named = new ArrayList<>(2));
        for (int i = 0; i < named.size(); i++) {
            if (named.get(i).type() != method.type()) continue;
            if (replaces(method, named.get(i))) named.set(i, method);
            return;
        }
        named.add(method);
    }

    private static boolean replaces(Member later, Member first) {
        if (first.owner().isInterface()) return first.owner().isAssignableFrom(later.owner());
        if (!first.is(Modifier.PUBLIC)) return later.is(Modifier.PUBLIC);
        // javac repeats the public methods of a non-public class in its public subclass, as bridges.
        return first.is(Member.BRIDGE)
                && !Modifier.isPublic(later.owner().getModifiers())
                && !later.is(Modifier.ABSTRACT | Member.BRIDGE)
                && !later.owner().isInterface()
                && !usesTypeVariables(later);
    }

    private static boolean usesTypeVariables(Member method) {
        for (Type type : method.genericParameters()) {
            if (!(type instanceof Class || type instanceof ParameterizedType)) return true;
        }
        return false;
    }

    public List<Member> named(String name) {
        return methods.getOrDefault(name, List.of());
    }

    /** The overloads that Java source would see: no bridges, and one for each parameter list. */
    public List<Member> overloads(String name) {
        List<Member> overloads = new ArrayList<>();
        for (Member method : named(name)) {
            boolean hidden = !method.isVisible();
            for (Member other : named(name)) hidden |= other != method && other.isVisible() && hides(other, method);
            if (!hidden) overloads.add(method);
        }
        return overloads;
    }

    private static boolean hides(Member other, Member method) {
        int count = method.type().parameterCount();
        if (other.type().parameterCount() != count) return false;
        boolean same = true;
        for (int i = 0; i < count; i++) {
            if (!method.type().parameterType(i).isAssignableFrom(other.type().parameterType(i))) return false;
            same &= method.type().parameterType(i) == other.type().parameterType(i);
        }
        if (!same) return method.is(Member.BRIDGE) && !other.is(Member.SYNTHETIC);
        if (method.is(Member.SYNTHETIC) != other.is(Member.SYNTHETIC)) return method.is(Member.SYNTHETIC);
        Class<?> mine = method.type().returnType(), theirs = other.type().returnType();
        return mine.isAssignableFrom(theirs)
                || (!theirs.isAssignableFrom(mine) && theirs.getName().compareTo(mine.getName()) < 0);
    }

    /** The method that a lambda would implement, or null. Generic interfaces may declare it under several erasures. */
    public Member functional() {
        Member found = null;
        for (List<Member> named : methods.values()) {
            for (Member method : named) {
                if (!method.is(Modifier.ABSTRACT)) continue;
                if (found != null
                        && (!found.name().equals(method.name())
                                || found.owner() == method.owner()
                                || found.type().parameterCount()
                                        != method.type().parameterCount())) {
                    return null;
                }
                if (found == null) found = method;
            }
        }
        return found;
    }
}
