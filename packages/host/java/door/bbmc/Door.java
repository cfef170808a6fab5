package bbmc;

import java.util.function.BiFunction;

/**
 * Where a plugin's main class finds the host, and all that bbmc adds to the server's class path. The name, the field
 * and the requests are part of the jar format: see docs/plugin-jars.md.
 */
public final class Door {
    public static volatile BiFunction<String, Object[], Object> host;

    private Door() {}
}
