package app;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;

/** Has no native method, so that java can run it too. */
public class Plain {
    static class Failing {
        static final int VALUE = Integer.parseInt("x");

        public static void main(String[] args) {}
    }

    public static void main(String[] args) throws Exception {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
        switch (args[0]) {
            case "describe" -> describe(args);
            case "throw" -> {
                afterMain(() -> System.out.println("outlived main"));
                throw new IllegalStateException("outer", new IOException("inner"));
            }
            case "threads" -> {
                Thread daemon = new Thread(Plain::waitForever);
                daemon.setDaemon(true);
                daemon.start();
                afterMain(() -> afterMain(() -> System.out.println("last thread")));
            }
            case "exit" -> afterMain(() -> System.exit(42));
            case "copy" -> {
                System.out.println("ready");
                new BufferedReader(new InputStreamReader(System.in)).lines().forEach(System.out::println);
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    private static void describe(String[] args) {
        Thread thread = Thread.currentThread();
        System.out.println(List.of(args));
        System.out.println(List.of(
                thread.getName(),
                thread.getThreadGroup().getName(),
                Thread.activeCount(),
                thread.isDaemon(),
                thread.getContextClassLoader() == Plain.class.getClassLoader(),
                Plain.class.desiredAssertionStatus(),
                Plain.class.getModule().isNamed()));
        for (String key : List.of("java.class.path", "sun.java.command", "a", "b"))
            System.out.println(System.getProperty(key));
        new Throwable().printStackTrace();
    }

    private static void afterMain(Runnable task) {
        Thread starter = Thread.currentThread();
        new Thread(() -> {
                    try {
                        starter.join();
                    } catch (InterruptedException unexpected) {
                        throw new IllegalStateException(unexpected);
                    }
                    task.run();
                })
                .start();
    }

    private static void waitForever() {
        while (true) java.util.concurrent.locks.LockSupport.park();
    }
}
