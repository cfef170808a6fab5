package bbmc.runtime;

/** A callback has no result, because its JavaScript was stopped or its Worker has ended. */
public final class ScriptStoppedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public ScriptStoppedException(String message) {
        super(message);
    }
}
