package bbmc.host.plugins;

/** esbuild's service, the child process that builds sources and scripts. */
public final class Bundler {
    private Bundler() {}

    /** Java's exit skips Node's, and a service that is left in mid-conversation prints a Go panic on the console. */
    public static void endOnExit() {
        Runnable end = () ->
                ProcessHandle.current().children().filter(Bundler::isService).forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(new Thread(end, "bbmc bundler"));
    }

    private static boolean isService(ProcessHandle child) {
        return child.info().command().orElse("").matches(".*[\\\\/]esbuild(\\.exe)?");
    }
}
