package bbmc.host.server;

import java.util.logging.Level;

/** Work on a part that not every server has. */
interface Step {
    void run() throws ReflectiveOperationException;

    /** Gives false where the server lacks that part. */
    static boolean attempt(JavaPlugin owner, Step step) {
        try {
            step.run();
            return true;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError absent) {
            owner.logger().log(Level.FINE, "A step does not apply to this server", absent);
            return false;
        }
    }
}
