package bbmc.host.plugins;

/** Node's main thread, which builds and unpacks plugins and owns their Workers. src/supervisor implements it. */
public interface Supervisor {
    /** Begins to get a plugin's newest code and a Worker for it. */
    void prepare(String name, String jar, Preparation result);

    /** Begins to get a Worker for a generator module, which is a file of the version in this folder. */
    void prepareGenerator(String name, String folder, String file, Preparation result);

    /** Begins to look for a plugin that the server has not loaded. Only the result's jar is set. */
    void find(String name, Preparation result);

    /** Begins to define the classes of the events that a plugin's code names. Only the result's problem is set. */
    void defineEvents(EventClasses plugin, Preparation result);

    void terminate(int worker);
}
