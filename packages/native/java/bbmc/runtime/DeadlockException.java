package bbmc.runtime;

/** A wait that could never have ended was given up. */
public final class DeadlockException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public DeadlockException(String message) {
        super(message);
    }
}
