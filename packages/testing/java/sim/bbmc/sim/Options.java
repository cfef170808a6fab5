package bbmc.sim;

import java.io.Console;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/**
 * The command line of a simulated server.
 *
 * @param realTicks whether time passes by itself, rather than on {@code sim tick}
 * @param json whether the output is records for a program, rather than text
 * @param resolver the words of the command that finds the jars of a plugin's `libraries`
 */
record Options(File plugins, boolean realTicks, boolean json, List<String> resolver) {
    static final String USAGE = "The options are --plugins DIR and --ticks real|manual.";

    static Options parse(String[] args) {
        File plugins = new File("plugins");
        String ticks = null;
        boolean json = false;
        List<String> resolver = new ArrayList<>();
        for (int i = 0; i < args.length; i++) {
            switch (args[i]) {
                case "--plugins" -> plugins = new File(value(args, ++i));
                case "--ticks" -> ticks = value(args, ++i);
                case "--resolver" -> resolver.add(value(args, ++i));
                case "--internal-json" -> json = true;
                case "nogui", "--nogui" -> {
                    // Start scripts pass it to every server.
                }
                default -> throw new IllegalArgumentException("There is no option " + args[i] + ".");
            }
        }
        if (ticks != null && !ticks.equals("real") && !ticks.equals("manual")) {
            throw new IllegalArgumentException("--ticks cannot be " + ticks + ".");
        }
        if (plugins.exists() && !plugins.isDirectory())
            throw new IllegalArgumentException(plugins + " is not a folder.");
        boolean realTicks = ticks == null ? onTerminal() : ticks.equals("real");
        return new Options(plugins.getAbsoluteFile(), realTicks, json, resolver);
    }

    private static String value(String[] args, int index) {
        if (index == args.length) throw new IllegalArgumentException(args[index - 1] + " needs a value.");
        return args[index];
    }

    private static boolean onTerminal() {
        Console console = System.console();
        if (console == null) return false;
        try {
            // Java 22 to 24 have a Console even when the input is a pipe.
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }
}
