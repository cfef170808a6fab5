package bbmc.runtime.chains;

import static org.objectweb.asm.Opcodes.GOTO;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;

/** Writes the instructions that follow several chains from one object. A step that they share is taken once. */
abstract class Walk {
    final Code code;

    private final Map<Chain, Set<Chain>> branches = new HashMap<>();

    Walk(Code code, List<Chain> ends) {
        this.code = code;
        for (Chain end : ends) {
            for (Chain chain = end; chain.parent != null; chain = chain.parent)
                branches.computeIfAbsent(chain.parent, parent -> new LinkedHashSet<>())
                        .add(chain);
        }
    }

    /** Writes what becomes of a chain's value. It is called for the steps on the way too. */
    abstract void reached(Chain chain, Code.Value value);

    /** The same for a chain that a null has cut short. */
    abstract void missed(Chain chain);

    final boolean isEnd(Chain chain) {
        return !branches.containsKey(chain);
    }

    final void from(Chain start, Code.Value value) throws ReflectiveOperationException {
        for (Chain chain : branches.getOrDefault(start, Set.of())) {
            Label missing = new Label(), done = new Label();
            Code.Value next = code.step(chain, value, missing);
            reached(chain, next);
            from(chain, next);
            code.out.visitJumpInsn(GOTO, done);
            code.out.visitLabel(missing);
            missAll(chain);
            code.out.visitLabel(done);
        }
    }

    private void missAll(Chain chain) {
        missed(chain);
        for (Chain further : branches.getOrDefault(chain, Set.of())) missAll(further);
    }
}
