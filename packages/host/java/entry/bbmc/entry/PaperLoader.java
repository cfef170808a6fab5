package bbmc.entry;

import io.papermc.paper.plugin.loader.PluginClasspathBuilder;
import io.papermc.paper.plugin.loader.PluginLoader;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Paper calls this while it lists the plugins, before it has opened the world, the port or the console. */
public final class PaperLoader implements PluginLoader {
    @Override
    public void classloader(PluginClasspathBuilder builder) {
        Entry.start(new EarlyLogger(builder));
    }

    /** Paper does not take java.util.logging into its log until later. */
    private static final class EarlyLogger extends Logger {
        private final PluginClasspathBuilder builder;

        EarlyLogger(PluginClasspathBuilder builder) {
            super("bbmc", null);
            this.builder = builder;
        }

        @Override
        public void log(LogRecord record) {
            try {
                Object context =
                        PluginClasspathBuilder.class.getMethod("getContext").invoke(builder);
                Object logger = Class.forName("io.papermc.paper.plugin.bootstrap.PluginProviderContext")
                        .getMethod("getLogger")
                        .invoke(context);
                Class.forName("org.slf4j.Logger")
                        .getMethod(record.getLevel() == Level.SEVERE ? "error" : "info", String.class)
                        .invoke(logger, record.getMessage());
            } catch (ReflectiveOperationException | LinkageError | RuntimeException changed) {
                System.err.println("[bbmc] " + record.getMessage());
            }
        }
    }
}
