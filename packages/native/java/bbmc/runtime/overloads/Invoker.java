package bbmc.runtime.overloads;

import bbmc.runtime.frame.Frame;
import bbmc.runtime.reflection.Access;
import bbmc.runtime.reflection.Member;
import bbmc.runtime.threads.Polling;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Calls one member. The method handle checks every type, so a wrong argument is an exception and never a crash. */
public final class Invoker {
    public enum Kind {
        METHOD,
        NONVIRTUAL,
        CONSTRUCTOR,
        GET,
        SET
    }

    /** How many arguments are passed without an array. */
    static final int DIRECT = 4;

    /** Null unless a polling loop may call the member. */
    final Polling polling;
    /** A call is sure to wait, so nobody need watch for that. */
    final boolean sleeps;

    private final Access access;
    private final Member member;
    private final Kind kind;
    private final boolean returnsNothing;
    // Threads that race to link it make equal handles.
    private MethodHandle handle;

    Invoker(Access access, Member member, Kind kind) {
        this.access = access;
        this.member = member;
        this.kind = kind;
        polling = Polling.of(member, kind);
        sleeps = member.name().equals("sleep") && (member.owner() == Thread.class || member.owner() == TimeUnit.class);
        returnsNothing =
                kind == Kind.SET || (kind != Kind.CONSTRUCTOR && member.type().returnType() == void.class);
    }

    /** False until its first call. */
    boolean isLinked() {
        return handle != null;
    }

    /** The receiver, if there is one, is the first argument. */
    public Object invoke(Object[] arguments) throws Throwable {
        int count = arguments.length;
        if (count > DIRECT) return invoke(count, arguments, null, null, null);
        Object[] padded = Arrays.copyOf(arguments, DIRECT);
        return invoke(count, padded[0], padded[1], padded[2], padded[3]);
    }

    /** With more than {@link #DIRECT} arguments, the first value is the array of them all. */
    public Object invoke(int count, Object a, Object b, Object c, Object d) throws Throwable {
        MethodHandle target = handle;
        if (target == null) handle = target = link();
        Object result = switch (count) {
            case 0 -> (Object) target.invokeExact();
            case 1 -> (Object) target.invokeExact(a);
            case 2 -> (Object) target.invokeExact(a, b);
            case 3 -> (Object) target.invokeExact(a, b, c);
            case 4 -> (Object) target.invokeExact(a, b, c, d);
            default -> (Object) target.invokeExact((Object[]) a);
        };
        return returnsNothing ? Frame.NOTHING : result;
    }

    private MethodHandle link() throws ReflectiveOperationException {
        MethodHandle direct = find().asFixedArity();
        int count = direct.type().parameterCount();
        MethodHandle generic = direct.asType(direct.type().generic());
        return count <= DIRECT ? generic : generic.asSpreader(Object[].class, count);
    }

    private MethodHandle find() throws ReflectiveOperationException {
        Class<?> owner = member.owner(), value = member.type().returnType();
        String name = member.name();
        boolean isStatic = member.is(Modifier.STATIC);
        MethodHandles.Lookup trusted = Access.trusted;
        return switch (kind) {
            case METHOD ->
                isStatic
                        ? access.lookupFor(member).findStatic(owner, name, member.type())
                        : access.lookupFor(member).findVirtual(owner, name, member.type());
            case NONVIRTUAL -> trusted.findSpecial(owner, name, member.type(), owner);
            case CONSTRUCTOR -> access.lookupFor(member).findConstructor(owner, member.type());
            case GET ->
                isStatic ? trusted.findStaticGetter(owner, name, value) : trusted.findGetter(owner, name, value);
            case SET ->
                isStatic ? trusted.findStaticSetter(owner, name, value) : trusted.findSetter(owner, name, value);
        };
    }
}
