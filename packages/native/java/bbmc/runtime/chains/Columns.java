package bbmc.runtime.chains;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;

import bbmc.runtime.frame.Frame;
import bbmc.runtime.values.Containers;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Reads the same chains from many objects. Each chain's values lie together, and a missing number is NaN. */
public final class Columns {
    private static final MethodType FILL_ONE =
            methodType(boolean.class, Object.class, double[].class, Object[].class, int.class, int.class);
    /** The parameters of both generated methods, after the source or the sources. */
    private static final int NUMBERS = 2, OBJECTS = 3, INDEX = 4, COUNT = 5;

    /** What the generated class implements. */
    public interface Filler {
        /** Gives how many it read, which is fewer than all if it met a null or an object of another class. */
        int fill(Object[] sources, double[] numbers, Object[] objects);
    }

    public final Filler filler;

    private final int numberColumns, objectColumns;

    /** The chains of {@code numbers} end in primitives other than long. */
    public Columns(Chains chains, Chain start, Chain[] numbers, Chain[] objects) throws ReflectiveOperationException {
        numberColumns = numbers.length;
        objectColumns = objects.length;
        Code code = chains.newCode(Filler.class);
        Code.Value source = code.begin("fillOne", FILL_ONE);
        Label stray = new Label();
        code.requireInstance(start.type(), source, stray);
        new Filling(code, List.of(numbers), List.of(objects)).from(start, source);
        code.out.visitInsn(ICONST_1);
        code.out.visitInsn(IRETURN);
        code.out.visitLabel(stray);
        code.out.visitInsn(ICONST_0);
        code.end(IRETURN);
        writeLoop(code);
        filler = (Filler) chains.instantiate(code);
    }

    /**
     * For JavaScript: how many objects there are, the numbers and the other values. With more than {@code most} values it
     * gives the count alone, and for an element that it cannot read, the complement of its index and the element.
     */
    public static Frame.Several send(Columns reader, Object container, int most) {
        Object[] sources = (Object[]) Containers.flatten(container);
        int count = sources.length;
        if ((long) count * (reader.numberColumns + reader.objectColumns) > most) return several(count);
        double[] numbers = new double[count * reader.numberColumns];
        Object[] objects = new Object[count * reader.objectColumns];
        int read = reader.filler.fill(sources, numbers, objects);
        if (read < count) return several(~read, sources[read]);
        return several(count, numbers, objects.length > 0 ? objects : null);
    }

    private static Frame.Several several(Object... values) {
        return new Frame.Several(values, 0);
    }

    // The loop is generated too, so that its call has one target, which the JVM inlines.
    private static void writeLoop(Code code) {
        Code.Value sources = code.begin("fill", methodType(int.class, Object[].class, double[].class, Object[].class));
        MethodVisitor out = code.out;
        Label next = new Label(), done = new Label();
        code.load(sources);
        out.visitInsn(ARRAYLENGTH);
        out.visitVarInsn(ISTORE, COUNT);
        out.visitInsn(ICONST_0);
        out.visitVarInsn(ISTORE, INDEX);
        out.visitLabel(next);
        out.visitVarInsn(ILOAD, INDEX);
        out.visitVarInsn(ILOAD, COUNT);
        out.visitJumpInsn(IF_ICMPGE, done);
        out.visitVarInsn(ALOAD, 0);
        code.load(sources);
        out.visitVarInsn(ILOAD, INDEX);
        out.visitInsn(AALOAD);
        out.visitVarInsn(ALOAD, NUMBERS);
        out.visitVarInsn(ALOAD, OBJECTS);
        out.visitVarInsn(ILOAD, INDEX);
        out.visitVarInsn(ILOAD, COUNT);
        out.visitMethodInsn(INVOKEVIRTUAL, Code.NAME, "fillOne", FILL_ONE.toMethodDescriptorString(), false);
        out.visitJumpInsn(IFEQ, done);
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
