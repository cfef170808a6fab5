package bbmc.host.guest;

import bbmc.host.generators.GeneratorModules;

/** The JavaScript in a plugin's Worker, which src/guest/script.ts implements. */
public interface Script {
    /** Begins to load the plugin. The Worker then reports each phase that it reaches. */
    void start(Object javaPlugin, ClassLoader loader, GeneratorModules generators);

    /** Begins to load the plugin's module and run only its bootstrap, in place of {@link #start}. */
    void bootstrap(Object context, ClassLoader loader);

    /** Begins to load a generator module, in place of {@link #start}. */
    void loadGenerator(Object javaPlugin, ClassLoader loader, byte[] data, Object[] objects);

    /** Has that module make its {@code ChunkGenerator} for a world. */
    Object setUpGenerator(String world, String id, long seed, int minHeight, int maxHeight);

    /** Logs what one of its callbacks threw, with its own source lines. */
    void report(Throwable thrown, String where);

    /** Begins the plugin's own clean-up. */
    void disable();

    /** Removes what the plugin registered, at once. */
    void dispose();

    boolean hasChildProcesses();

    /** For a Worker that is kept after its plugin has stopped. */
    void closeSockets();

    /** This and the next give null if the plugin has none for the world, and false if its supplier threw. */
    Object generator(String world, String id);

    Object biomeProvider(String world, String id);

    /** Runs a compiled line of {@code bbmc eval}, and logs its result. */
    void evaluate(String snippet);

    /** What the last word of such a line can become. */
    String[] complete(String line);

    double heapBytes();

    void startProfile();

    /** Gives the file that was written, or an empty string if no profile was being taken. */
    String stopProfile();
}
