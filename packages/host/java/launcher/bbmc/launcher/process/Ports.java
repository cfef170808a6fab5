package bbmc.launcher.process;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Frees the ports that the server's options made this JVM open, where it stays as the server's parent. */
final class Ports {
    private static final Pattern DEBUG_ADDRESS =
            Pattern.compile("-(?:agentlib:jdwp=|Xrunjdwp:)(?=.*server=y).*?address=(?:([^,]*):)?([1-9]\\d{0,4})(,.*)?");
    private static final byte[] HANDSHAKE = "JDWP-Handshake".getBytes(StandardCharsets.US_ASCII);

    /** Open for as long as this JVM runs. */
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

    /** As `jcmd ManagementAgent.stop` does. */
    private static void stopJmx() {
        try {
            Method stop = Class.forName("jdk.internal.agent.Agent").getDeclaredMethod("stopRemoteManagementAgent");
            // The launcher's manifest opens the package. A plugin has to ask from outside.
            if (stop.trySetAccessible()) stop.invoke(null);
            else askJcmd();
        } catch (ReflectiveOperationException | IOException | RuntimeException unavailable) {
            System.err.println("bbmc: the first JVM could not stop its JMX agent: " + unavailable);
        }
    }

    private static void askJcmd() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        ProcessBuilder ask =
                new ProcessBuilder(jcmd, "" + ProcessHandle.current().pid(), "ManagementAgent.stop");
        ask.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
        ask.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().onExit().join();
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
