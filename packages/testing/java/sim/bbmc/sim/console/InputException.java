package bbmc.sim.console;

/** A console line is wrong. The message is all that the user sees. */
final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    InputException(String message) {
        super(message, null, false, false);
    }
}
