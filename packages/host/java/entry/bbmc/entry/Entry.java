package bbmc.entry;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.logging.Logger;

/**
 * Decides whether the server is started again under Node. It is compiled for Java 8, so that any server gets as far as
 * saying what it lacks.
 *
 * <p>Copies of it are in standalone plugins, and hand over to whichever jar has the newest bbmc. So the two methods of
 * bbmc.launcher.DropIn and the two properties here stay as they are in every release.
 */
public final class Entry {
    /** Set once this process has had its one chance. */
    private static final String TRIED = "bbmc.drop-in.tried";
    /** Given to a JVM that Node started in its own place, because bbmc failed. It keeps that from looping. */
    private static final String FAILURE = "bbmc.drop-in.failure";

    private Entry() {}

    /** Returns if bbmc runs already, or if the server has to go on without it. It never throws. */
    public static void start(Logger log) {
        if (underBbmc() || System.setProperty(TRIED, "true") != null) return;
        String problem;
        try {
            problem = System.getProperty(FAILURE);
            if (problem == null) problem = restart(log);
        } catch (Throwable fault) {
            Throwable cause = fault instanceof InvocationTargetException ? fault.getCause() : fault;
            problem = "it failed with " + cause + ".\nDownload its jar again. If that does not help, report this.";
        }
        String[] lines = problem.split("\n", 2);
        log.severe("The server starts without bbmc, because " + lines[0]);
        if (lines.length > 1) log.severe(lines[1]);
    }

    private static boolean underBbmc() {
        return ClassLoader.getSystemClassLoader().getResource("bbmc/Door.class") != null;
    }

    /** Gives why it did not, and on a second line what to do. */
    private static String restart(Logger log) throws Exception {
        Object server =
                Class.forName("org.bukkit.Bukkit").getMethod("getServer").invoke(null);
        if (server != null) {
            Object worlds =
                    Class.forName("org.bukkit.Server").getMethod("getWorlds").invoke(server);
            if (!((List<?>) worlds).isEmpty()) {
                return "bbmc was added while the server was running.\nStop the server and start it again.";
            }
        }
        String java = System.getProperty("java.specification.version");
        if (java.startsWith("1.") || Integer.parseInt(java) < 17) {
            return "this is Java " + java + ".\nStart the server with Java 17 or newer.";
        }

        List<File> jars = Carriers.beside(new File(
                Entry.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
        for (File jar : jars) {
            try (CarriedClasses loader = new CarriedClasses(jar)) {
                Class<?> dropIn = loader.loadClass("bbmc.launcher.DropIn");
                boolean isLast = jar == jars.get(jars.size() - 1);
                if (!isLast && !(Boolean) dropIn.getMethod("fits", File.class).invoke(null, jar)) continue;
                Method start = dropIn.getMethod("start", File.class, List.class, Object.class, Logger.class);
                return (String) start.invoke(null, jar, jars, server, log);
            }
        }
        return "its jar is damaged.\nDownload the jar again.";
    }
}
