package bbmc.runtime.chains;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import bbmc.runtime.frame.Frame;
import bbmc.runtime.protocol.Limit;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads several chains from one object. A chain that others continue gives only whether it led to an object. */
public final class Row {
    private final BiConsumer<Object, Object[]> filler;
    private final Chains chains;
    private final int width;

    @SuppressWarnings("unchecked")
    public Row(Chains chains, Chain start, Chain... cells) throws ReflectiveOperationException {
        this.chains = chains;
        width = cells.length + 1;
        Code code = chains.newCode(BiConsumer.class);
        Code.Value source = code.begin("accept", methodType(void.class, Object.class, Object.class));
        code.out.visitVarInsn(ALOAD, 2);
        code.out.visitTypeInsn(CHECKCAST, "[Ljava/lang/Object;");
        code.out.visitVarInsn(ASTORE, 2);
        new Filling(code, List.of(cells)).from(start, source);
        code.end(RETURN);
        filler = (BiConsumer<Object, Object[]>) chains.instantiate(code);
    }

    /** The object, and then its values. */
    public Object[] read(Object source) {
        Object[] row = new Object[width];
        row[0] = source;
        filler.accept(source, row);
        return row;
    }

    /** For JavaScript: true and then the values, or false and their array if their texts might not fit in the frame. */
    public static Frame.Several send(Row reader, Object source) {
        Object[] row = reader.read(source);
        long characters = 0;
        for (Object value : row) characters += value instanceof String text ? text.length() : 0;
        row[0] = true;
        return new Frame.Several(characters <= Limit.INLINE_CHARS ? row : new Object[] {false, row}, 0);
    }

    /** An interface whose one method takes what {@link #read} gives. As arguments, they cross with the call. */
    public Class<?> receiverType() {
        return chains.receiverType(width);
    }

    /** Hands each object that it is given to a receiver, with its values. What a getter throws goes to onFault. */
    public Consumer<Object> sendingTo(Object receiver, Consumer<Throwable> onFault)
            throws ReflectiveOperationException {
        MethodHandle spread = chains.receiverCall(width);
        return source -> {
            Object[] row;
            try {
                row = read(source);
            } catch (Throwable fault) {
                onFault.accept(fault);
                return;
            }
            try {
                spread.invokeExact(receiver, row);
            } catch (Throwable thrown) {
                throw Frame.<RuntimeException>unchecked(thrown);
            }
        };
    }

    private static final class Filling extends Walk {
        private final List<Chain> cells;

        Filling(Code code, List<Chain> cells) {
            super(code, cells);
            this.cells = cells;
        }

        @Override
        void reached(Chain chain, Code.Value value) {
            if (!cells.contains(chain)) return;
            code.out.visitVarInsn(ALOAD, 2);
            code.out.visitLdcInsn(cells.indexOf(chain) + 1);
            code.loadBoxed(value);
            if (!isEnd(chain)) {
                code.call(INVOKESTATIC, Objects.class, "nonNull", methodType(boolean.class, Object.class));
                code.call(INVOKESTATIC, Boolean.class, "valueOf", methodType(Boolean.class, boolean.class));
            }
            code.out.visitInsn(AASTORE);
        }

        @Override
        void missed(Chain chain) {
            // The cell is null already.
        }
    }
}
