package bbmc.bindgen;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Prints the comments and parameter names in source files. They are parsed, and never compiled. */
public final class SourceReader {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    private static final JavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

    private SourceReader() {}

    public static void main(String[] args) throws IOException {
        Reader.run(".java", (file, bytes) -> parse(decode(bytes)));
    }

    private static String decode(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe) return new String(bytes, StandardCharsets.UTF_16);
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replace("\uFEFF", "");
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    private static Facts parse(String text) throws IOException {
        JavaFileObject source =
                new SimpleJavaFileObject(URI.create("text:///Source.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return text;
                    }
                };
        // Syntax that is newer than this JDK costs only the comments near it, so errors are dropped.
        JavacTask task =
                (JavacTask) COMPILER.getTask(null, FILES, error -> {}, List.of("-proc:none"), null, List.of(source));
        Facts file = new Facts();
        for (CompilationUnitTree unit : task.parse()) {
            file.put(
                    "imports",
                    unit.getImports().stream()
                            .map(each -> String.valueOf(each.getQualifiedIdentifier()))
                            .toList());
            String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
            for (Tree tree : unit.getTypeDecls()) {
                if (tree instanceof ClassTree)
                    collect(new TreePath(new TreePath(unit), tree), prefix, Trees.instance(task), file);
            }
        }
        return file;
    }

    private static void collect(TreePath path, String prefix, Trees trees, Facts file) {
        ClassTree declaration = (ClassTree) path.getLeaf();
        String name = prefix + declaration.getSimpleName();
        Facts type = commented(file.child("types"), path, trees).put("name", name);
        for (Tree tree : declaration.getMembers()) {
            TreePath inner = new TreePath(path, tree);
            if (tree instanceof ClassTree) {
                collect(inner, name + "$", trees, file);
            } else if (tree instanceof VariableTree field) {
                commented(type.child("members"), inner, trees)
                        .put("name", field.getName().toString());
            } else if (tree instanceof MethodTree method) {
                List<? extends VariableTree> parameters = method.getParameters();
                commented(type.child("members"), inner, trees)
                        .put("name", method.getName().toString())
                        .put(
                                "parameterNames",
                                parameters.stream()
                                        .map(each -> each.getName().toString())
                                        .toList())
                        .put(
                                "parameterTypes",
                                parameters.stream()
                                        .map(each -> simpleName(each.getType()))
                                        .toList());
            }
        }
    }

    private static Facts commented(Facts element, TreePath path, Trees trees) {
        String comment = trees.getDocComment(path);
        return element.put("comment", comment)
                .put("markdown", comment != null && isMarkdown(path, trees) ? true : null);
    }

    /** Java 23 added comments of `///` lines, and the method that tells them from the others. */
    private static boolean isMarkdown(TreePath path, Trees trees) {
        if (Runtime.version().feature() < 23) return false;
        try {
            Object kind = DocTrees.class
                    .getMethod("getDocCommentKind", TreePath.class)
                    .invoke(trees, path);
            return String.valueOf(kind).equals("END_OF_LINE");
        } catch (ReflectiveOperationException error) {
            throw new IllegalStateException(error);
        }
    }

    private static String simpleName(Tree type) {
        if (type instanceof AnnotatedTypeTree annotated) return simpleName(annotated.getUnderlyingType());
        if (type instanceof ParameterizedTypeTree generic) return simpleName(generic.getType());
        if (type instanceof ArrayTypeTree array) return simpleName(array.getType()) + "[]";
        return String.valueOf(type instanceof MemberSelectTree qualified ? qualified.getIdentifier() : type);
    }
}
