package bbmc.generator;

import java.io.IOException;
import java.nio.file.Path;
import org.objectweb.asm.tree.ClassNode;

/**
 * Makes the sandbox's classes at build time. {@code OUTLINE OUT} writes the API as the index has it, for javac to
 * compile against. {@code OUTLINE OUT COMPILED} writes it joined with what javac made.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        Classes classes = Outline.read(Path.of(args[0]));
        Conventions.apply(classes);
        if (args.length > 2) {
            Classes compiled = Classes.read(Path.of(args[2]));
            for (ClassNode written : compiled.all()) {
                if (classes.get(written.name) == null) {
                    classes.put(written);
                } else {
                    Overlay.merge(written, classes);
                }
            }
            Events.apply(classes, compiled);
            for (ClassNode written : compiled.all()) {
                if (written.name.startsWith("bbmc/sandbox/")) Completion.apply(written, classes);
            }
        }
        classes.write(Path.of(args[1]));
    }
}
