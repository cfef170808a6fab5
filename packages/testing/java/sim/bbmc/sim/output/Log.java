package bbmc.sim.output;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/**
 * The loggers of the server and its plugins. LogManager does not know them, because its shutdown hook takes every
 * handler away while plugins are still being disabled.
 */
public final class Log extends Logger {
    public static final Logger SERVER = new Log("Server", "");

    private Log(String name, String prefix) {
        super(name, null);
        setLevel(Level.INFO);
        addHandler(new Printer(prefix));
    }

    public static Logger forPlugin(String name) {
        return new Log(name, "[" + name + "] ");
    }

    /** Sends what libraries log through java.util.logging to the same place. */
    public static void captureOtherLoggers() {
        Logger root = Logger.getLogger("");
        for (Handler handler : root.getHandlers()) root.removeHandler(handler);
        root.setLevel(Level.INFO);
        root.addHandler(new Printer(null));
    }

    private static final class Printer extends Handler {
        private static final Formatter MESSAGES = new SimpleFormatter();

        /** Null stands for the name of each record's logger. */
        private final String prefix;

        Printer(String prefix) {
            this.prefix = prefix;
        }

        @Override
        public void publish(LogRecord record) {
            StringWriter text = new StringWriter();
            text.append(prefix == null ? "[" + record.getLoggerName() + "] " : prefix)
                    .append(MESSAGES.formatMessage(record));
            if (record.getThrown() != null) record.getThrown().printStackTrace(new PrintWriter(text.append('\n')));
            int level = record.getLevel().intValue();
            String name =
                    level >= Level.SEVERE.intValue() ? "ERROR" : level >= Level.WARNING.intValue() ? "WARN" : "INFO";
            Output.log(name, text.toString().stripTrailing());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
