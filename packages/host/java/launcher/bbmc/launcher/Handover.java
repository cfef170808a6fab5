package bbmc.launcher;

import bbmc.launcher.process.ThisProcess;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Tells Node how this JVM was started. It is a file of KEY=VALUE records that each end in a NUL, because a command line
 * is too short on Windows and mangles quotes there. src/restart/handover.ts reads it, and says what each key means.
 */
final class Handover implements AutoCloseable {
    private final StringBuilder records = new StringBuilder();
    private final Path file;

    Handover(Path folder) throws IOException {
        // Only its owner can read it. Options may hold passwords.
        file = Files.createTempFile(folder, "handover", ".draft");
        add("javaHome", List.of(System.getProperty("java.home")));
        add("option", ManagementFactory.getRuntimeMXBean().getInputArguments());
        add("word", ThisProcess.commandLine());
        add("ignoredSignal", ThisProcess.ignoredSignals());
    }

    Handover add(String key, List<?> values) {
        for (Object value : values)
            records.append(key).append('=').append(value).append('\0');
        return this;
    }

    Path write() throws IOException {
        return Files.writeString(file, records);
    }

    /** Node deletes the file once it has read it. If it then cannot start the server, it says why in the same place. */
    String answer() throws IOException {
        String text = Files.exists(file) ? Files.readString(file) : "";
        return text.isEmpty() || text.contains("\0") ? null : text;
    }

    /** For a JVM that ends without unwinding. */
    void delete() {
        file.toFile().delete();
    }

    @Override
    public void close() {
        delete();
    }
}
