package bbmc.launcher.process;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The server's Log4j, if it has one. It writes, and compresses the last start's file, on threads of its own. */
public final class ServerLog {
    private static Object context;

    private ServerLog() {}

    /**
     * Lets those threads finish, and closes the files. A file that this start began has only what the next JVM logs
     * again, and would become one more archive, so it is deleted unless it is to be kept.
     */
    public static void close(boolean keep) {
        try {
            context = serversContext();
            List<File> begun = keep ? List.of() : filesBegunAtStart();
            call(context, "stop");
            begun.forEach(File::delete);
        } catch (ReflectiveOperationException | LinkageError | RuntimeException noLog4j) {
            // Other logs are written at once.
        }
    }

    /** The server goes on in this JVM after all. Its loggers belong to the context that was stopped. */
    public static void reopen() {
        try {
            if (context != null) call(context, "start");
        } catch (ReflectiveOperationException | RuntimeException failure) {
            System.err.println("bbmc: the server's log could not be opened again: " + failure);
        }
    }

    private static List<File> filesBegunAtStart() throws ReflectiveOperationException {
        List<File> files = new ArrayList<>();
        Object configuration = call(context, "getConfiguration");
        boolean isStock =
                String.valueOf(call(configuration, "getConfigurationSource")).contains("!/log4j2.xml");
        for (Object appender : ((Map<?, ?>) call(configuration, "getAppenders")).values()) {
            if (!appender.getClass().getSimpleName().startsWith("Rolling")) continue;
            String policy = String.valueOf(call(call(appender, "getManager"), "getTriggeringPolicy"));
            // Another configuration than the server's own may keep older lines in the file.
            if (isStock
                    && policy.contains("OnStartupTriggeringPolicy")
                    && call(appender, "getFileName") instanceof String name) {
                files.add(new File(name));
            }
        }
        return files;
    }

    /** Each class loader has its own. */
    private static Object serversContext() throws ReflectiveOperationException {
        ClassLoader server = Thread.currentThread().getContextClassLoader();
        // The API alone would complain that there is no Log4j behind it.
        Class.forName("org.apache.logging.log4j.core.LoggerContext", false, server);
        return Class.forName("org.apache.logging.log4j.LogManager", true, server)
                .getMethod("getContext", ClassLoader.class, boolean.class)
                .invoke(null, server, false);
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }
}
