package bbmc.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Finds the jar that the launcher stands in for. */
final class ServerJars {
    private ServerJars() {}

    /** The one that bbmc.properties names, else the only other runnable jar in the folder. */
    static Path find(Settings settings) throws Problem {
        Optional<Path> named = settings.file("server-jar");
        if (named.isPresent()) return named.get();
        File[] files = Settings.FOLDER.toFile().listFiles(ServerJars::isServerJar);
        List<String> names = Stream.of(files == null ? new File[0] : files)
                .map(File::getName)
                .sorted()
                .toList();
        if (names.size() == 1) return Settings.FOLDER.resolve(names.get(0));
        throw new Problem(
                names.isEmpty()
                        ? "There is no server jar in " + Settings.FOLDER
                        : "There are several server jars: " + names,
                "Set server-jar=NAME.jar in bbmc.properties.");
    }

    private static boolean isServerJar(File file) {
        if (!file.getName().endsWith(".jar")) return false;
        try (JarFile jar = new JarFile(file)) {
            Manifest manifest = jar.getManifest();
            String main = manifest == null ? null : manifest.getMainAttributes().getValue("Main-Class");
            return main != null && !main.equals(Main.class.getName());
        } catch (IOException damaged) {
            return false;
        }
    }
}
