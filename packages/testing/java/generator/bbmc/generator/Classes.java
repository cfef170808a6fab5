package bbmc.generator;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A folder of class files in memory. */
final class Classes {
    private final Map<String, ClassNode> byName = new TreeMap<>();

    static Classes read(Path folder) throws IOException {
        Classes classes = new Classes();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                classes.put(parse(Files.readAllBytes(file)));
            }
        }
        return classes;
    }

    void write(Path folder) throws IOException {
        for (ClassNode node : all()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            node.accept(writer);
            Path file = folder.resolve(node.name + ".class");
            Files.createDirectories(file.getParent());
            Files.write(file, writer.toByteArray());
        }
    }

    void put(ClassNode node) {
        byName.put(node.name, node);
    }

    ClassNode get(String name) {
        return byName.get(name);
    }

    Collection<ClassNode> all() {
        return byName.values();
    }

    /** A class and all its supertypes, superclasses first. Those that are not here come from the class path. */
    Collection<ClassNode> lineage(String name) {
        Map<String, ClassNode> found = new LinkedHashMap<>();
        collect(name, found);
        return found.values();
    }

    private void collect(String name, Map<String, ClassNode> found) {
        if (name == null || found.containsKey(name)) return;
        ClassNode node = byName.containsKey(name) ? byName.get(name) : fromClassPath(name);
        found.put(name, node);
        collect(node.superName, found);
        for (String each : node.interfaces) collect(each, found);
    }

    static boolean onClassPath(String name) {
        return ClassLoader.getSystemResource(name + ".class") != null;
    }

    static MethodNode method(ClassNode owner, String name, String descriptor) {
        return owner.methods.stream()
                .filter(m -> m.name.equals(name) && m.desc.equals(descriptor))
                .findAny()
                .orElse(null);
    }

    private static ClassNode fromClassPath(String name) {
        try (InputStream bytes = ClassLoader.getSystemResourceAsStream(name + ".class")) {
            if (bytes == null) throw new IllegalStateException(name + " is neither in the index nor on the class path");
            return parse(bytes.readAllBytes());
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private static ClassNode parse(byte[] bytes) {
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, 0);
        return node;
    }
}
