package bbmc.host.server;

import bbmc.runtime.natives.LastThread;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Does what the {@code java} command does once the JVM is up: runs {@code main}, and exits after the last thread. */
public final class ServerMain {
    private volatile int exitCode;

    private ServerMain() {}

    /** Returns at once. {@code agentJar} is the jar with a Launcher-Agent-Class, or null. */
    public static void start(String mainClass, String[] args, String agentJar) {
        ServerMain launch = new ServerMain();
        Thread main = new Thread(() -> launch.run(mainClass, args, agentJar), "main");
        main.setContextClassLoader(ClassLoader.getSystemClassLoader());
        main.setDaemon(false);
        main.start();
        LastThread.exitAfter("bbmc exit", () -> launch.exitCode);
    }

    private void run(String mainClass, String[] args, String agentJar) {
        try {
            if (agentJar != null) {
                Class.forName("sun.instrument.InstrumentationImpl")
                        .getMethod("loadAgent", String.class)
                        .invoke(null, agentJar);
            }
            Method main =
                    ClassLoader.getSystemClassLoader().loadClass(mainClass).getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) args);
        } catch (InvocationTargetException | ExceptionInInitializerError thrown) {
            exitCode = 1;
            Thread.currentThread()
                    .getUncaughtExceptionHandler()
                    .uncaughtException(Thread.currentThread(), thrown.getCause());
        } catch (ReflectiveOperationException | LinkageError unusable) {
            exitCode = 1;
            System.err.println("The server's main class " + mainClass + " cannot be run: " + unusable);
        }
    }
}
