package bbmc.runtime.chains;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.Arrays;
import org.objectweb.asm.Label;

/** A test of one value, as the instructions that make it. The caller has checked that it suits the value's type. */
public final class Condition {
    /** Jumps if the value fails the test. */
    interface Instructions {
        void write(Code code, Code.Value value, Label fails) throws ReflectiveOperationException;
    }

    final Instructions instructions;

    private Condition(Instructions instructions) {
        this.instructions = instructions;
    }

    /** The chain's last step can be taken from the value, and leads to one that meets the condition. */
    public static Condition at(Chain chain, Condition inner) {
        return new Condition(
                (code, value, fails) -> inner.instructions.write(code, code.step(chain, value, fails), fails));
    }

    public static Condition all(Condition... parts) {
        return new Condition((code, value, fails) -> {
            for (Condition part : parts) part.instructions.write(code, value, fails);
        });
    }

    public static Condition any(Condition... choices) {
        return not(all(Arrays.stream(choices).map(Condition::not).toArray(Condition[]::new)));
    }

    public static Condition not(Condition inner) {
        return new Condition((code, value, fails) -> {
            Label passes = new Label();
            inner.instructions.write(code, value, passes);
            code.out.visitJumpInsn(GOTO, fails);
            code.out.visitLabel(passes);
        });
    }

    public static Condition isNull() {
        return new Condition((code, value, fails) -> {
            code.load(value);
            code.out.visitJumpInsn(IFNONNULL, fails);
        });
    }

    /** For any primitive but a long. False is 0, and true is 1. */
    public static Condition between(double low, boolean withLow, double high, boolean withHigh) {
        double min = withLow ? low : Math.nextUp(low), max = withHigh ? high : Math.nextDown(high);
        return in(new Allowed.Range(min, max), double.class);
    }

    public static Condition betweenLongs(long min, long max) {
        return in(new Allowed.LongRange(min, max), long.class);
    }

    public static Condition amongNumbers(double... values) {
        if (values.length == 1) return between(values[0], true, values[0], true);
        return in(Allowed.Numbers.of(values), double.class);
    }

    public static Condition amongLongs(long... values) {
        return in(new Allowed.Longs(Arrays.stream(values).sorted().toArray()), long.class);
    }

    /** By {@code equals}. None of the values is null. */
    public static Condition among(Object... values) {
        Class<?> first = values.length > 0 && values[0] instanceof Enum<?> one ? one.getDeclaringClass() : null;
        if (first != null && Arrays.stream(values).allMatch(first::isInstance))
            return in(Allowed.Constants.of(values), Object.class);
        return in(values.length == 1 ? new Allowed.One(values[0]) : Allowed.Hashed.of(values), Object.class);
    }

    private static Condition in(Record allowed, Class<?> parameter) {
        return new Condition((code, value, fails) -> {
            code.loadOperand(allowed, allowed.getClass());
            if (parameter == double.class) code.loadAsDouble(value);
            else code.load(value);
            code.call(INVOKEVIRTUAL, allowed.getClass(), "has", methodType(boolean.class, parameter));
            code.out.visitJumpInsn(IFEQ, fails);
        });
    }
}
