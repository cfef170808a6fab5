package bbmc.runtime.chains;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.IRETURN;

import bbmc.runtime.frame.Frame;
import bbmc.runtime.values.Containers;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Reads the same chains from many objects. Each chain's values lie together, and a missing number is NaN. */
public final class Columns {
    private static final MethodType FILL =
            methodType(int.class, List.class, double[].class, Object[].class, int.class, int.class);
    /** The slots of its parameters, after the sources. */
    private static final int NUMBERS = 2, OBJECTS = 3, INDEX = 4, COUNT = 5;

    /** What the generated class implements. */
    public interface Filler {
        /** Gives the index at which it stopped, which is below the count if it met a null or an object of another class. */
        int fill(List<?> sources, double[] numbers, Object[] objects, int start, int count);
    }

    private final Filler filler;
    private final int numberColumns, objectColumns;

    /** The chains of {@code numbers} end in primitives other than long. */
    public Columns(Chains chains, Chain start, Chain[] numbers, Chain[] objects) throws ReflectiveOperationException {
        numberColumns = numbers.length;
        objectColumns = objects.length;
        Code code = chains.newCode(Filler.class);
        writeLoop(code, start, new Filling(code, List.of(numbers), List.of(objects)));
        filler = (Filler) chains.instantiate(code);
    }

    /**
     * For JavaScript: how many objects there are, the numbers and the other values. With more than {@code most} values it
     * gives the count alone, and for an element that it cannot read, the complement of its index and the element. The
     * numbers are at the start of {@code spare}, if they fit.
     */
    public static Frame.Several send(Columns reader, Object container, double[] spare, int most) {
        // Any other collection may be one that changes on other threads, so it is copied first.
        List<?> sources = container.getClass() == ArrayList.class
                ? (List<?>) container
                : Arrays.asList((Object[]) Containers.flatten(container));
        int count = sources.size();
        if ((long) count * (reader.numberColumns + reader.objectColumns) > most) return several(count);
        int size = count * reader.numberColumns;
        double[] numbers = spare != null && spare.length >= size ? spare : new double[size];
        Object[] objects = new Object[count * reader.objectColumns];
        int read = reader.filler.fill(sources, numbers, objects, 0, count);
        if (read < count) return several(~read, sources.get(read));
        return several(count, numbers, objects.length > 0 ? objects : null);
    }

    private static Frame.Several several(Object... values) {
        return new Frame.Several(values, 0);
    }

    // The getters are called in the loop itself. In a method of their own they are too many for the JVM to inline.
    private static void writeLoop(Code code, Chain start, Walk body) throws ReflectiveOperationException {
        Code.Value sources = code.begin("fill", FILL);
        MethodVisitor out = code.out;
        Label next = new Label(), done = new Label();
        out.visitLabel(next);
        out.visitVarInsn(ILOAD, INDEX);
        out.visitVarInsn(ILOAD, COUNT);
        out.visitJumpInsn(IF_ICMPGE, done);
        code.load(sources);
        out.visitVarInsn(ILOAD, INDEX);
        code.call(INVOKEINTERFACE, List.class, "get", methodType(Object.class, int.class));
        Code.Value source = code.store(Object.class);
        code.requireInstance(start.type(), source, done);
        body.from(start, source);
        out.visitIincInsn(INDEX, 1);
        out.visitJumpInsn(GOTO, next);
        out.visitLabel(done);
        out.visitVarInsn(ILOAD, INDEX);
        code.end(IRETURN);
    }

    private static final class Filling extends Walk {
        private final List<Chain> numbers, objects;

        Filling(Code code, List<Chain> numbers, List<Chain> objects) {
            super(code, Stream.concat(numbers.stream(), objects.stream()).toList());
            this.numbers = numbers;
            this.objects = objects;
        }

        @Override
        void reached(Chain chain, Code.Value value) {
            if (numbers.contains(chain)) {
                locate(NUMBERS, numbers.indexOf(chain));
                code.loadAsDouble(value);
                code.out.visitInsn(DASTORE);
            } else if (objects.contains(chain)) {
                locate(OBJECTS, objects.indexOf(chain));
                code.loadBoxed(value);
                code.out.visitInsn(AASTORE);
            }
        }

        @Override
        void missed(Chain chain) {
            if (!numbers.contains(chain)) return;
            locate(NUMBERS, numbers.indexOf(chain));
            code.out.visitLdcInsn(Double.NaN);
            code.out.visitInsn(DASTORE);
        }

        private void locate(int array, int column) {
            code.out.visitVarInsn(ALOAD, array);
            code.out.visitVarInsn(ILOAD, COUNT);
            code.out.visitLdcInsn(column);
            code.out.visitInsn(IMUL);
            code.out.visitVarInsn(ILOAD, INDEX);
            code.out.visitInsn(IADD);
        }
    }
}
