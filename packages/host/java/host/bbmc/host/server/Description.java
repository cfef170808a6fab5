package bbmc.host.server;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The {@code plugin.yml} of a plugin that the server has not loaded yet, as the server reads it. */
public record Description(File jar, Object object) {
    public static Description read(File jar, ClassLoader server) throws IOException, ReflectiveOperationException {
        try (ZipFile zip = new ZipFile(jar)) {
            ZipEntry entry = zip.getEntry("plugin.yml");
            if (entry == null) throw new IOException(jar + " has no plugin.yml");
            return new Description(
                    jar,
                    server.loadClass("org.bukkit.plugin.PluginDescriptionFile")
                            .getConstructor(InputStream.class)
                            .newInstance(zip.getInputStream(entry)));
        }
    }

    public String name() {
        return (String) Reflect.call(object, "getName");
    }

    String logPrefix() {
        return Reflect.call(object, "getPrefix") instanceof String prefix ? prefix : name();
    }

    /** Whether either of the two asks for that order. */
    public boolean loadsAfter(Description other) {
        return names("getDepend", other) || names("getSoftDepend", other) || other.names("getLoadBefore", this);
    }

    private boolean names(String list, Description other) {
        return ((Collection<?>) Reflect.call(object, list)).contains(other.name());
    }
}
