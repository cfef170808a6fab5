package bbmc.launcher.runtime;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** This JVM's platform in Node's words. Node has to be for the same, since it loads the JVM. */
final class Platform {
    /** Such as linux-x64. */
    static final String SYSTEM = system() + "-" + processor();
    /** Such as linux-x64-musl. */
    static final String ID = SYSTEM + (usesMusl() ? "-musl" : "");

    static final boolean IS_WINDOWS = SYSTEM.startsWith("win32");
    /** Where the program is in Node's own archives, and so in bbmc's. */
    static final String NODE = IS_WINDOWS ? "node.exe" : "bin/node";

    private Platform() {}

    private static String system() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return name.startsWith("windows") ? "win32" : name.startsWith("mac") ? "darwin" : name.replace(" ", "");
    }

    private static String processor() {
        return System.getProperty("os.arch").replaceAll("amd64|x86_64", "x64").replace("aarch64", "arm64");
    }

    private static boolean usesMusl() {
        try {
            return Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)
                    .contains("/ld-musl-");
        } catch (IOException notLinux) {
            return false;
        }
    }
}
