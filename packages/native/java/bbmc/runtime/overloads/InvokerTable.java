package bbmc.runtime.overloads;

import bbmc.runtime.callbacks.Extension;
import bbmc.runtime.frame.Json;
import bbmc.runtime.reflection.Access;
import bbmc.runtime.reflection.Declarations;
import bbmc.runtime.reflection.Member;
import bbmc.runtime.reflection.MemberIndex;
import bbmc.runtime.reflection.TypeTable;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The members that a realm can call, by number, and their descriptions. */
public final class InvokerTable {
    private final TypeTable types;
    private final Access access;
    private Invoker[] invokers = new Invoker[64];
    private int count;

    public InvokerTable(TypeTable types, Access access) {
        this.types = types;
        this.access = access;
    }

    Invoker get(int id) {
        return invokers[id];
    }

    /** The methods of a name that a caller can choose between. */
    public List<Json> overloads(Class<?> type, String name) {
        return offer(MemberIndex.of(type).overloads(name), Invoker.Kind.METHOD);
    }

    /** Those that a generated subclass reaches through {@code super}. */
    public List<Json> inherited(Class<?> subclass, String name) {
        return offer(MemberIndex.inheritedFrom(Extension.basesOf(subclass)).overloads(name), Invoker.Kind.NONVIRTUAL);
    }

    /** Every method of a name, whatever its access. */
    public List<Json> methods(Class<?> type, String name) {
        return offer(MemberIndex.of(type).named(name), Invoker.Kind.METHOD);
    }

    public List<Json> nonvirtual(Class<?> type, String name) {
        return offer(MemberIndex.of(type).named(name), Invoker.Kind.NONVIRTUAL);
    }

    public List<Json> constructors(Class<?> type) {
        return offer(Declarations.of(type).constructors(), Invoker.Kind.CONSTRUCTOR);
    }

    public List<Json> getter(Class<?> type, String name) {
        return offer(field(type, name), Invoker.Kind.GET);
    }

    public List<Json> setter(Class<?> type, String name) {
        return offer(field(type, name), Invoker.Kind.SET);
    }

    /** The one abstract method of a functional interface, or null. */
    public Json functional(Class<?> type) {
        Member method =
                type.isInterface() && !type.isSealed() ? MemberIndex.of(type).functional() : null;
        return method == null ? null : describe(method);
    }

    private static List<Member> field(Class<?> type, String name) {
        Member field = MemberIndex.of(type).fields.get(name);
        return field == null ? List.of() : List.of(field);
    }

    /** Gives each member a number by which it is called. Static ones are never non-virtual. */
    private List<Json> offer(List<Member> members, Invoker.Kind kind) {
        List<Json> offered = new ArrayList<>();
        for (Member member : members) {
            boolean plain = kind == Invoker.Kind.NONVIRTUAL && member.is(Modifier.STATIC);
            if (count == invokers.length) invokers = Arrays.copyOf(invokers, count * 2);
            invokers[count] = new Invoker(access, member, plain ? Invoker.Kind.METHOD : kind);
            offered.add(describe(member).put("id", count++));
        }
        return offered;
    }

    public Json describe(Member member) {
        List<List<Integer>> parameters = new ArrayList<>();
        Type[] generic = null;
        for (int i = 0; i < member.type().parameterCount(); i++) {
            Class<?> parameter = member.type().parameterType(i);
            List<Integer> ids = new ArrayList<>(List.of(types.idOf(parameter)));
            parameters.add(ids);
            if (!Iterable.class.isAssignableFrom(parameter) && !Map.class.isAssignableFrom(parameter)) continue;
            // A copied List<Long> must hold Longs, so a collection's type arguments follow its own type.
            if (generic == null) generic = member.genericParameters();
            if (!(generic[i] instanceof ParameterizedType collection)) continue;
            for (Type argument : collection.getActualTypeArguments()) ids.add(types.idOf(erasure(argument)));
        }
        return new Json()
                .put("name", member.name())
                .put("descriptor", member.descriptor())
                .put("modifiers", member.modifiers())
                .put("owner", types.idOf(member.owner()))
                .put("returns", types.idOf(member.type().returnType()))
                .put("parameters", parameters);
    }

    private static Class<?> erasure(Type type) {
        try {
            if (type instanceof WildcardType wildcard) return erasure(wildcard.getUpperBounds()[0]);
            if (type instanceof ParameterizedType parameterized) return erasure(parameterized.getRawType());
        } catch (TypeNotPresentException | LinkageError missing) {
            return Object.class;
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    public void clear() {
        Arrays.fill(invokers, null);
    }
}
