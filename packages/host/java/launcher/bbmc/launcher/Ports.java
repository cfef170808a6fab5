package bbmc.launcher;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Frees the ports that the server's options made this JVM open, where it stays as the server's parent. */
final class Ports {
    private static final Pattern DEBUG_ADDRESS =
            Pattern.compile("-(?:agentlib:jdwp=|Xrunjdwp:)(?=.*server=y).*?address=(?:([^,]*):)?([1-9]\\d{0,4})(,.*)?");
    private static final byte[] HANDSHAKE = "JDWP-Handshake".getBytes(StandardCharsets.US_ASCII);

    /** Open for as long as the launcher runs. */
    private static Socket debugger;

    private Ports() {}

    /** What cannot be freed is left for the server's JVM to report, which names the port. */
    static void release(List<String> options) {
        if (options.stream().anyMatch(option -> option.startsWith("-Dcom.sun.management"))) stopJmx();
        for (String option : options) {
            Matcher address = DEBUG_ADDRESS.matcher(option);
            if (address.matches()) occupyDebugAgent(address.group(1), Integer.parseInt(address.group(2)));
        }
    }

    /** As `jcmd ManagementAgent.stop` does. The manifest opens the package. */
    private static void stopJmx() {
        try {
            Method stop = Class.forName("jdk.internal.agent.Agent").getDeclaredMethod("stopRemoteManagementAgent");
            stop.setAccessible(true);
            stop.invoke(null);
        } catch (ReflectiveOperationException | RuntimeException unavailable) {
            System.err.println("bbmc: the launcher could not stop its own JMX agent: " + unavailable);
        }
    }

    /** The debug agent cannot be stopped, but it does not listen while it has a debugger. So this JVM becomes its own. */
    private static void occupyDebugAgent(String host, int port) {
        try {
            boolean anywhere = host == null
                    || host.equals("*")
                    || InetAddress.getByName(host).isAnyLocalAddress();
            debugger = new Socket(anywhere ? InetAddress.getLoopbackAddress() : InetAddress.getByName(host), port);
            debugger.setSoTimeout(10_000);
            debugger.getOutputStream().write(HANDSHAKE);
            debugger.getInputStream().readNBytes(HANDSHAKE.length);
            // The agent answers a command, here VirtualMachine.IDSizes, only once it has stopped listening.
            debugger.getOutputStream().write(new byte[] {0, 0, 0, 11, 0, 0, 0, 1, 0, 1, 7});
            debugger.getInputStream().read();
        } catch (IOException notListening) {
            // A real debugger is attached, as after suspend=y, so the port is free.
        }
    }
}
