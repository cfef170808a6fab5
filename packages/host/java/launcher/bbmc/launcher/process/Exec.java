package bbmc.launcher.process;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/**
 * Replaces this JVM with another program. The server then keeps the process id, the console and the signals, and this
 * JVM's heap, which is as large as the server's, is given back.
 */
public final class Exec {
    /** How the system's names and arguments are encoded. */
    static final Charset ENCODING = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private final boolean hasAddon;

    public Exec(Path addon) {
        hasAddon = exists() && load(addon);
    }

    /** Windows has no such call. */
    public static boolean exists() {
        return File.separatorChar == '/';
    }

    public boolean isAvailable() {
        return hasAddon || exists() && ForeignExec.isAvailable();
    }

    /** Returns only where that cannot be done. */
    public void replaceWith(List<String> command) {
        System.out.flush();
        System.err.flush();
        if (hasAddon) replace((command.get(0) + '\0' + String.join("\0", command) + '\0').getBytes(ENCODING));
        else if (isAvailable()) ForeignExec.replaceWith(command);
    }

    private static boolean load(Path addon) {
        if (!addon.toFile().isFile()) return false;
        try {
            System.load(addon.toString());
            return true;
        } catch (LinkageError | RuntimeException refused) {
            return false;
        }
    }

    /** In addon/exec.cc of the native package. */
    private static native int replace(byte[] words);
}
