import java.nio.file.Path;

/** Takes the place of a server's jar, and says how it was started. */
public final class StandIn {
    private StandIn() {}

    public static void main(String[] args) {
        System.out.println("started with " + String.join(" ", args) + ", greeting " + System.getProperty("greeting"));
        System.out.println("in " + Path.of("").toAbsolutePath().getFileName());
        System.exit(0);
    }
}
