package bbmc.host.eval;

/** Makes JavaScript of a line of {@code bbmc eval}. src/eval/compiler.ts implements it. */
public interface Compiler {
    /** Only begins to. */
    void compile(String source, Compilation result);
}
