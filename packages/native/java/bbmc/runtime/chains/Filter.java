package bbmc.runtime.chains;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.objectweb.asm.Label;

/** Tests objects against a condition, on any thread and with no JavaScript. */
public final class Filter implements Predicate<Object> {
    private final Predicate<Object> generated;
    private final Consumer<Throwable> onFault;

    /** If a getter throws, the object does not match, and {@code onFault} is told. */
    @SuppressWarnings("unchecked")
    public Filter(Chains chains, Condition condition, Consumer<Throwable> onFault) throws ReflectiveOperationException {
        this.onFault = onFault;
        Code code = chains.newCode(Predicate.class);
        Label fails = new Label();
        condition.instructions.write(code, code.begin("test", methodType(boolean.class, Object.class)), fails);
        code.out.visitInsn(ICONST_1);
        code.out.visitInsn(IRETURN);
        code.out.visitLabel(fails);
        code.out.visitInsn(ICONST_0);
        code.end(IRETURN);
        generated = (Predicate<Object>) chains.instantiate(code);
    }

    /** The object is of the class that the condition's chains start from. */
    @Override
    public boolean test(Object object) {
        try {
            return generated.test(object);
        } catch (Throwable fault) {
            onFault.accept(fault);
            return false;
        }
    }
}
