package bbmc.runtime.natives;

import bbmc.runtime.frame.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What a class file says about native code. Unlike reflection, this needs none of the classes that it names. */
final class NativeDeclarations extends ClassVisitor {
    private final String className;
    private final Map<String, Json> methods = new LinkedHashMap<>();
    private final List<String> nested = new ArrayList<>(), libraries = new ArrayList<>();
    private final List<List<String>> parameterNames = new ArrayList<>();

    NativeDeclarations(ClassReader file) {
        super(Opcodes.ASM9);
        className = file.getClassName();
        file.accept(this, ClassReader.SKIP_FRAMES);
    }

    /** Each native method's name and descriptor, joined. */
    Set<String> keys() {
        return Set.copyOf(methods.keySet());
    }

    Json describe() {
        return new Json()
                .put("name", className.replace('/', '.'))
                .put("methods", methods.values())
                .put("parameterNames", parameterNames)
                .put("nested", nested)
                .put("libraries", libraries);
    }

    @Override
    public void visitInnerClass(String name, String outer, String simpleName, int access) {
        if (className.equals(outer)) nested.add(name.replace('/', '.'));
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] thrown) {
        if ((access & Opcodes.ACC_NATIVE) == 0) return new LibraryFinder();
        boolean isStatic = (access & Opcodes.ACC_STATIC) != 0;
        methods.put(
                name.concat(descriptor),
                new Json().put("name", name).put("descriptor", descriptor).put("isStatic", isStatic));
        List<String> names = new ArrayList<>();
        parameterNames.add(names);
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitParameter(String parameter, int flags) {
                names.add(parameter);
            }
        };
    }

    /** Notes the constant that a call of loadLibrary follows. */
    private final class LibraryFinder extends MethodVisitor {
        private Object constant;

        LibraryFinder() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitLdcInsn(Object value) {
            constant = value;
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (name.equals("loadLibrary") && constant instanceof String library) libraries.add(library);
            constant = null;
        }
    }
}
