package bbmc.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Finds Node, the bbmc command and the server's jar: where bbmc.properties says, else in the usual places. */
final class Installation {
    private static final Path FOLDER = Path.of("").toAbsolutePath();
    private static final String NODE = File.separatorChar == '/' ? "node" : "node.exe";
    private static final String SCRIPT = "node_modules/@bbmc/cli/bin/bbmc.js";

    private final Map<String, String> settings = new HashMap<>();

    Installation() throws IOException {
        Path file = FOLDER.resolve("bbmc.properties");
        if (!Files.isRegularFile(file)) return;
        byte[] bytes = Files.readAllBytes(file);
        if (bytes.length < 2) return;
        Charset charset = StandardCharsets.UTF_8;
        if (bytes[0] == (byte) 0xff || bytes[1] == 0) charset = StandardCharsets.UTF_16LE;
        if (bytes[0] == (byte) 0xfe || bytes[0] == 0) charset = StandardCharsets.UTF_16BE;
        // src/launch/settings.ts reads and checks the file, but cannot run until Node has been found. Backslashes are
        // not
        // escapes, so that Windows paths can be pasted in.
        for (String line : new String(bytes, charset).replace("\ufeff", "").split("\\R")) {
            String[] parts = line.split("[=:]", 2);
            if (parts.length == 2)
                settings.put(parts[0].strip(), parts[1].strip().replaceAll("^\"(.*)\"$", "$1"));
        }
    }

    Path node() throws IOException {
        List<Path> places = new ArrayList<>();
        // A download of Node that was unpacked in the server's folder, the newest first.
        for (Path child : children()) {
            if (!child.getFileName().toString().matches("node|node-v.*")) continue;
            places.addAll(List.of(child.resolve("bin").resolve(NODE), child.resolve(NODE)));
        }
        for (Path folder : searchPath()) places.add(folder.resolve(NODE));
        Path node = find(
                "node",
                places,
                "Node.js was not found. Unpack Node 20.19 or newer in the server's folder, put it on PATH, or set "
                        + "node=PATH in bbmc.properties.");
        // Uploads through a panel lose the permission.
        if (!Files.isExecutable(node) && !node.toFile().setExecutable(true))
            throw new IOException(node + " may not be run. Give it the execute permission.");
        return node;
    }

    Path bbmc() throws IOException {
        List<Path> places = new ArrayList<>(List.of(FOLDER.resolve(SCRIPT)));
        for (Path folder : searchPath())
            places.addAll(
                    List.of(folder.resolve(SCRIPT), folder.resolveSibling("lib").resolve(SCRIPT)));
        return find(
                "bbmc",
                places,
                "The bbmc command was not found. Install it in the server's folder, or set bbmc=PATH/bin/bbmc.js in "
                        + "bbmc.properties.");
    }

    Path serverJar() throws IOException {
        List<Path> jars = children().stream().filter(Installation::isServerJar).toList();
        String problem = jars.isEmpty()
                ? "There is no server jar in " + FOLDER
                : "There are several server jars: "
                        + jars.stream().map(Path::getFileName).toList();
        return find(
                "server-jar",
                jars.size() == 1 ? jars : List.of(),
                problem + ". Set server-jar=NAME.jar in bbmc.properties.");
    }

    private Path find(String setting, List<Path> places, String missing) throws IOException {
        String chosen = System.getProperty("bbmc." + setting, settings.getOrDefault(setting, ""));
        if (chosen.isEmpty())
            return places.stream().filter(Files::isRegularFile).findFirst().orElseThrow(() -> new IOException(missing));
        if (Files.isRegularFile(FOLDER.resolve(chosen))) return FOLDER.resolve(chosen);
        throw new IOException(
                "The setting " + setting + " in bbmc.properties names " + chosen + ", and there is no such file.");
    }

    private static boolean isServerJar(Path file) {
        if (!file.toString().endsWith(".jar")) return false;
        try (JarFile jar = new JarFile(file.toFile())) {
            Manifest manifest = jar.getManifest();
            String main = manifest == null ? null : manifest.getMainAttributes().getValue("Main-Class");
            return main != null && !main.equals(Main.class.getName());
        } catch (IOException damaged) {
            return false;
        }
    }

    private static List<Path> children() throws IOException {
        try (Stream<Path> children = Files.list(FOLDER)) {
            return children.sorted(Comparator.reverseOrder()).toList();
        }
    }

    private static List<Path> searchPath() {
        String path = System.getenv("PATH");
        return Stream.of((path == null ? "" : path).replace("\"", "").split(File.pathSeparator))
                .filter(folder -> !folder.isBlank())
                .map(FOLDER::resolve)
                .toList();
    }
}
