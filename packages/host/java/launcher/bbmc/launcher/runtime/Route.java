package bbmc.launcher.runtime;

import bbmc.launcher.Problem;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The way to an address. Java's own settings, such as -Dhttps.proxyHost, go first. Without them, {@code proxy} is what
 * HTTPS_PROXY, HTTP_PROXY and NO_PROXY say, which Java does not read by itself.
 */
record Route(URI address, URI proxy) {
    static Route to(URI address) throws Problem {
        String name = address.getScheme() + "_proxy";
        String value = variable(name);
        boolean javaHasOne = System.getProperty(address.getScheme() + ".proxyHost") != null;
        if (value.isEmpty() || javaHasOne || isExempt(address.getHost())) return new Route(address, null);
        try {
            URI proxy = new URI(value.contains("://") ? value : "http://" + value);
            if (proxy.getHost() != null && proxy.getScheme().equals("http")) return new Route(address, proxy);
        } catch (URISyntaxException unusable) {
            // Refused below.
        }
        throw new Problem(
                "the variable " + name.toUpperCase(Locale.ROOT) + " is not a proxy that Java can use",
                "Give it as http://HOST:PORT, or unset it.");
    }

    HttpURLConnection open() throws IOException {
        Proxy way = proxy == null
                ? null
                : new Proxy(
                        Proxy.Type.HTTP,
                        new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort()));
        boolean hasPassword = proxy != null && proxy.getUserInfo() != null;
        // Java sends no password for a tunnel unless this is set before its first connection.
        if (hasPassword) System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        HttpURLConnection connection = (HttpURLConnection)
                (way == null
                        ? address.toURL().openConnection()
                        : address.toURL().openConnection(way));
        connection.setConnectTimeout(15_000);
        connection.setReadTimeout(30_000);
        // Java would not follow one from http to https, nor choose the proxy again.
        connection.setInstanceFollowRedirects(false);
        if (hasPassword) connection.setAuthenticator(new ProxyPassword(proxy.getUserInfo()));
        if (address.getUserInfo() != null) {
            byte[] credentials = address.getUserInfo().getBytes(StandardCharsets.UTF_8);
            connection.setRequestProperty(
                    "Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
        }
        return connection;
    }

    /** For the end of a message. */
    String describe() {
        String javas = System.getProperty(address.getScheme() + ".proxyHost");
        if (proxy == null && javas == null) return "";
        return " (through the proxy " + (proxy == null ? javas : proxy.getHost()) + ")";
    }

    private static final class ProxyPassword extends Authenticator {
        private final String[] parts;

        ProxyPassword(String userInfo) {
            parts = userInfo.split(":", 2);
        }

        @Override
        protected PasswordAuthentication getPasswordAuthentication() {
            if (getRequestorType() != RequestorType.PROXY) return null;
            return new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray());
        }
    }

    private static boolean isExempt(String host) {
        String name = "." + host.toLowerCase(Locale.ROOT);
        return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .filter(rule -> !rule.isEmpty())
                .anyMatch(rule -> rule.equals("*") || name.endsWith("." + rule.replaceAll("^\\*?\\.|:\\d+$", "")));
    }

    private static String variable(String name) {
        String value = System.getenv(name);
        if (value == null) value = System.getenv(name.toUpperCase(Locale.ROOT));
        return value == null ? "" : value.strip();
    }
}
