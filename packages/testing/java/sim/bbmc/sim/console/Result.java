package bbmc.sim.console;

/**
 * What a console line did.
 *
 * @param text a sentence for the console, or null when the log has already shown it
 * @param fields the same for the test driver, as names and values in turn
 */
record Result(String text, Object... fields) {
    static final Result SILENT = new Result(null);
}
