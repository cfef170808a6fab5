package bbmc.runtime.natives;

/** The thread of a {@link Program}'s main method. It is defined as a hidden class. */
final class MainThread extends Thread {
    private final Program program;

    MainThread(ThreadGroup group, Program program) {
        super(group, "main");
        this.program = program;
    }

    @Override
    public void run() {
        try {
            program.findMain().invokeExact(program.arguments);
        } catch (Throwable thrown) {
            program.fail(thrown);
        }
    }
}
