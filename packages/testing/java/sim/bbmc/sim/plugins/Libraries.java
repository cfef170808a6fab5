package bbmc.sim.plugins;

import bbmc.sim.output.Log;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bukkit.Bukkit;
import org.bukkit.plugin.InvalidPluginException;
import org.bukkit.plugin.PluginDescriptionFile;

/**
 * Loads the `libraries` of a plugin.yml.
 *
 * @param resolver a command that reads coordinates, and prints lines that start with `jar`, `log` or `problem`
 */
record Libraries(List<String> resolver) {
    /** As on Paper, it is below the server's loader, is one plugin's own, and is never closed. Null if none is needed. */
    ClassLoader loaderFor(PluginDescriptionFile description) throws InvalidPluginException {
        if (description.getLibraries().isEmpty()) return null;
        if (resolver.isEmpty()) throw new InvalidPluginException("it lists libraries, and no --resolver was given");
        try {
            return new URLClassLoader(resolve(description).toArray(URL[]::new), Bukkit.class.getClassLoader());
        } catch (IOException error) {
            throw new InvalidPluginException("its libraries cannot be resolved: " + error.getMessage());
        }
    }

    private List<URL> resolve(PluginDescriptionFile description) throws IOException {
        ProcessBuilder command = new ProcessBuilder(resolver).redirectErrorStream(true);
        // A debugger that is attached to the server would otherwise hold this process too.
        command.environment().remove("NODE_OPTIONS");
        Process process = command.start();
        try (OutputStream input = process.getOutputStream()) {
            String lines = description.getLibraries().stream()
                    .map(library -> library.replace('\n', ' '))
                    .collect(Collectors.joining("\n"));
            input.write(lines.getBytes(StandardCharsets.UTF_8));
        }
        List<URL> jars = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                if (line.startsWith("jar "))
                    jars.add(new File(line.substring(4)).toURI().toURL());
                else if (line.startsWith("log "))
                    Log.forPlugin(description.getName()).info(line.substring(4));
                else problems.add(line.replaceFirst("^problem ", ""));
            }
        }
        int status = process.onExit().join().exitValue();
        if (status == 0) return jars;
        throw new IOException(problems.isEmpty() ? "the resolver ended with " + status : String.join("\n", problems));
    }
}
