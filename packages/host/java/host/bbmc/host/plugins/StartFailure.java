package bbmc.host.plugins;

/** Thrown from onEnable, as a Java plugin would, so that the server does not announce the plugin as enabled. */
final class StartFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The cause has been logged, and the host's own stack would add nothing. */
    StartFailure(String advice) {
        super(advice, null, false, false);
    }

    @Override
    public String toString() {
        return getMessage();
    }
}
