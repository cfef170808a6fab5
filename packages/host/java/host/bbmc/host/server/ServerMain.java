package bbmc.host.server;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Does what the {@code java} command does once the JVM is up: runs {@code main}, and exits after the last thread. */
public final class ServerMain {
  /** The name under which the addon attaches Workers' threads, which never end by themselves. */
  private static final String NODE_THREAD = "Node";

  private final Thread nodeMain = Thread.currentThread();
  private volatile int exitCode;

  private ServerMain() {}

  /** Returns at once. {@code agentJar} is the jar with a Launcher-Agent-Class, or null. */
  public static void start(String mainClass, String[] args, String agentJar) {
    ServerMain launch = new ServerMain();
    Thread main = new Thread(() -> launch.run(mainClass, args, agentJar), "main");
    main.setContextClassLoader(ClassLoader.getSystemClassLoader());
    main.setDaemon(false);
    main.start();
    Thread last = new Thread(() -> launch.exitAfterLastThread(main), "bbmc exit");
    last.setDaemon(true);
    last.start();
  }

  private void run(String mainClass, String[] args, String agentJar) {
    try {
      if (agentJar != null) {
        Class.forName("sun.instrument.InstrumentationImpl").getMethod("loadAgent", String.class).invoke(null, agentJar);
      }
      Method main = ClassLoader.getSystemClassLoader().loadClass(mainClass).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) args);
    } catch (InvocationTargetException | ExceptionInInitializerError thrown) {
      exitCode = 1;
      Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), thrown.getCause());
    } catch (ReflectiveOperationException | LinkageError unusable) {
      exitCode = 1;
      System.err.println("The server's main class " + mainClass + " cannot be run: " + unusable);
    }
  }

  private void exitAfterLastThread(Thread main) {
    for (Thread running = main; running != null; running = anyRunning()) {
      try {
        running.join();
      } catch (InterruptedException ignored) {
        // Only the end of the server's threads ends the wait.
      }
    }
    System.exit(exitCode);
  }

  /** A thread that starts another and ends during one look hides them both, so finding none is checked again. */
  private Thread anyRunning() {
    Thread found = lookForRunning();
    return found != null ? found : lookForRunning();
  }

  private Thread lookForRunning() {
    return Thread.getAllStackTraces()
        .keySet()
        .stream()
        .filter(thread -> !thread.isDaemon() && thread != nodeMain && !thread.getName().equals(NODE_THREAD))
        .findAny()
        .orElse(null);
  }
}
