package bbmc.sim;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import bbmc.sim.output.Log;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;

/** Carries the lines of standard input to the server thread. The end of the input means {@code stop}. */
final class ConsoleInput {
    private ConsoleInput() {}

    static void start(ServerLoop loop) {
        Thread thread = new Thread(() -> read(loop), "Server console handler");
        thread.setDaemon(true);
        thread.start();
    }

    private static void read(ServerLoop loop) {
        try {
            BufferedReader reader = decode(new BufferedInputStream(System.in));
            for (String line; (line = reader.readLine()) != null; ) {
                loop.offerLine(line.startsWith("\uFEFF") ? line.substring(1) : line);
            }
            loop.offerLine("stop");
        } catch (IOException | InterruptedException error) {
            Log.SERVER.warning("The console cannot be read: " + error.getMessage());
            loop.stop();
        }
    }

    /** Windows PowerShell saves scripts as UTF-16, whose mark starts with a byte that UTF-8 never has. */
    private static BufferedReader decode(InputStream input) throws IOException {
        input.mark(1);
        int first = input.read();
        input.reset();
        return new BufferedReader(new InputStreamReader(input, first >= 0xFE ? UTF_16 : UTF_8));
    }
}
