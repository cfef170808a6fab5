package bbmc.runtime.natives;

import bbmc.runtime.reflection.Access;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.function.Consumer;

/** Does what the java command does once it has a JVM: runs a main class, waits for its threads, ends the process. */
public final class Program {
    private final int mode;
    private final String target;
    private final Consumer<Throwable> afterUncaught;
    final String[] arguments;
    private volatile int status;

    private Program(int mode, String target, String[] arguments, Consumer<Throwable> afterUncaught) {
        this.mode = mode;
        this.target = target;
        this.arguments = arguments;
        this.afterUncaught = afterUncaught;
    }

    /**
     * Called on Node's thread, which must stay free for its event loop.
     *
     * @param mode as in the JDK's LauncherHelper: 1 for a class, 2 for a jar, 3 for a module, 4 for a source file
     */
    public static void launch(int mode, String target, String[] arguments, Consumer<Throwable> afterUncaught)
            throws Throwable {
        new Program(mode, target, arguments, afterUncaught).start();
    }

    private void start() throws Throwable {
        Thread node = Thread.currentThread();
        node.setName("Node");
        // In a group of its own, the program counts only its own threads.
        ThreadGroup group = new ThreadGroup(node.getThreadGroup().getParent(), "main");
        Thread main;
        try (InputStream file = Program.class.getResourceAsStream("MainThread.class")) {
            // The frames of a hidden class are left out of stack traces, which then end at the program's main method.
            Class<?> hidden = MethodHandles.lookup()
                    .defineHiddenClass(file.readAllBytes(), true)
                    .lookupClass();
            main = (Thread) hidden.getDeclaredConstructor(ThreadGroup.class, Program.class)
                    .newInstance(group, this);
        }
        main.start();
        LastThread.exitAfter("DestroyJavaVM", () -> status);
    }

    /** The JDK's own helper reads the manifest, and ends the process with java's message if there is nothing to run. */
    MethodHandle findMain() throws Throwable {
        MethodType check = MethodType.methodType(Class.class, boolean.class, int.class, String.class);
        Class<?> type = (Class<?>) Access.trusted
                .findStatic(Class.forName("sun.launcher.LauncherHelper"), "checkAndLoadMain", check)
                .invokeExact(true, mode, target);
        Method method = mainMethodOf(type);
        // A main method may be inherited, and it is the named class that java initialises.
        Class.forName(type.getName(), true, type.getClassLoader());
        MethodHandle main = Access.trusted.unreflect(method).asFixedArity();
        if (!Modifier.isStatic(method.getModifiers())) {
            MethodHandle constructor = Access.trusted.findConstructor(type, MethodType.methodType(void.class));
            main = MethodHandles.foldArguments(
                    main, constructor.asType(MethodType.methodType(main.type().parameterType(0))));
        }
        return method.getParameterCount() == 0 ? MethodHandles.dropArguments(main, 0, String[].class) : main;
    }

    private static Method mainMethodOf(Class<?> type) throws Throwable {
        int version = Runtime.version().feature();
        if (version < 21) return type.getMethod("main", String[].class);
        Class<?> finder =
                Class.forName(version == 21 ? "jdk.internal.misc.MainMethodFinder" : "jdk.internal.misc.MethodFinder");
        return (Method) Access.trusted
                .findStatic(finder, "findMainMethod", MethodType.methodType(Method.class, Class.class))
                .invokeExact(type);
    }

    void fail(Throwable thrown) {
        status = 1;
        for (Throwable each : new Throwable[] {thrown, thrown.getCause()}) {
            if (each != null) dropLauncherFrames(each);
        }
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
        afterUncaught.accept(thrown);
    }

    /** A static initializer runs under {@link #findMain}. */
    private static void dropLauncherFrames(Throwable thrown) {
        StackTraceElement[] frames = thrown.getStackTrace();
        int end = frames.length;
        if (end == 0 || !frames[end - 1].getClassName().equals(Program.class.getName())) return;
        end--;
        while (end > 0 && frames[end - 1].getClassName().equals(Class.class.getName())) end--;
        thrown.setStackTrace(Arrays.copyOf(frames, end));
    }
}
