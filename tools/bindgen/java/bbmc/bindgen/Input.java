package bbmc.bindgen;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files of a jar, a folder or a JDK module. Archives stay open until the program ends. */
final class Input {
    private static final long MB = 1 << 20;
    private static final long MAX_ARCHIVE = 1024 * MB;
    private static final int MAX_FILE = 16 << 20;

    private interface Opener {
        InputStream open() throws IOException;
    }

    private final SortedMap<String, Opener> files = new TreeMap<>();
    /** The JDK's module for each exported package, with slashes.  */
    private final Map<String, String> modules = new HashMap<>();

    private boolean ofJdk;

    /** Opens `path:FILE`, `module:NAME`, or `release:N`, which is the JDK's API as it was in that release. */
    Input(String specifier, List<String> prefixes) throws IOException {
        String name = specifier.substring(specifier.indexOf(':') + 1);
        if (specifier.startsWith("module:")) listModule(name);
        else if (specifier.equals("release:current")) listJdk(prefixes);
        else if (specifier.startsWith("release:")) listRelease(Integer.parseInt(name));
        else if (Files.isDirectory(Path.of(name))) listFolder(Path.of(name));
        else listArchive(Path.of(name));
    }

    Set<String> names() {
        return files.keySet();
    }

    String moduleOf(String file) {
        return modules.get(folderOf(file));
    }

    boolean exports(String file) {
        return !ofJdk || moduleOf(file) != null;
    }

    byte[] read(String file) throws IOException {
        try (InputStream stream = files.get(file).open()) {
            // An archive may understate a file's size, so the limit is checked on the bytes too.
            byte[] bytes = stream.readNBytes(MAX_FILE + 1);
            if (bytes.length > MAX_FILE)
                throw new IOException("it is over the limit of " + MAX_FILE / MB + " MB for one file");
            return bytes;
        }
    }

    private void listFolder(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            paths.filter(Files::isRegularFile).forEach(path -> {
                files.put(folder.relativize(path).toString().replace('\\', '/'), () -> Files.newInputStream(path));
            });
        }
    }

    private void listArchive(Path path) throws IOException {
        String limit = "over the limit of " + MAX_ARCHIVE / MB + " MB";
        if (Files.size(path) > MAX_ARCHIVE) throw new IOException("it is " + limit);
        JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
        long unpacked = 0;
        for (JarEntry entry : jar.versionedStream().toList()) {
            String name = entry.getName();
            if (name.startsWith("META-INF/") || !(name.endsWith(".class") || name.endsWith(".java"))) continue;
            unpacked += entry.getSize();
            if (unpacked > MAX_ARCHIVE) throw new IOException("unpacked, it is " + limit);
            files.put(name, () -> jar.getInputStream(entry));
        }
    }

    private void listModule(String name) throws IOException {
        list(ModuleFinder.ofSystem()
                .find(name)
                .orElseThrow(() ->
                        new IOException("there is no such file or folder, and this JDK has no module of that name")));
    }

    /** Lists only the modules that have a wanted file's package, since all of them take a second. */
    private void listJdk(List<String> prefixes) throws IOException {
        List<String> packages = prefixes.stream()
                .map(prefix -> folderOf(prefix).replace('/', '.'))
                .distinct()
                .toList();
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            if (packages.isEmpty() || !Collections.disjoint(module.descriptor().packages(), packages)) list(module);
        }
    }

    private static String folderOf(String file) {
        return file.substring(0, Math.max(0, file.lastIndexOf('/')));
    }

    private void list(ModuleReference module) throws IOException {
        ofJdk = true;
        module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .forEach(export -> modules.put(
                        export.source().replace('.', '/'), module.descriptor().name()));
        ModuleReader reader = module.open();
        reader.list().forEach(file -> files.put(file, () -> reader.open(file).orElseThrow()));
    }

    /** `ct.sym` holds `RELEASES/MODULE/CLASS.sig`, with one base-36 digit for each release that has the file. */
    private void listRelease(int release) throws IOException {
        ZipFile symbols = new ZipFile(
                Path.of(System.getProperty("java.home"), "lib", "ct.sym").toFile());
        String digit = Integer.toString(release, 36).toUpperCase(Locale.ROOT);
        for (ZipEntry entry : Collections.list(symbols.entries())) {
            String[] parts = entry.getName().split("/", 3);
            if (parts.length < 3 || !parts[0].contains(digit) || !parts[2].endsWith(".sig")) continue;
            files.put(parts[2].replaceFirst("sig$", "class"), () -> symbols.getInputStream(entry));
        }
    }
}
