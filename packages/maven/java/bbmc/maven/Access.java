package bbmc.maven;

import java.net.URI;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.ProxySelector;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.eclipse.aether.util.repository.DefaultAuthenticationSelector;
import org.eclipse.aether.util.repository.DefaultProxySelector;

/** How a repository is reached: through which proxy, and with which credentials. */
final class Access {
    private Access() {}

    static void configure(DefaultRepositorySystemSession session, Settings settings) {
        DefaultAuthenticationSelector credentials = new DefaultAuthenticationSelector();
        for (Server server : settings.getServers()) {
            credentials.add(server.getId(), login(server.getUsername(), server.getPassword()));
            session.setConfigProperty(ConfigurationProperties.HTTP_HEADERS + "." + server.getId(), headersOf(server));
        }
        session.setAuthenticationSelector(credentials);
        session.setProxySelector(settings.getActiveProxy() == null ? Access::fromEnvironment : proxiesOf(settings));
    }

    private static Map<String, String> headersOf(Server server) {
        Map<String, String> headers = new LinkedHashMap<>();
        if (server.getConfiguration() instanceof Xpp3Dom all && all.getChild("httpHeaders") != null) {
            for (Xpp3Dom header : all.getChild("httpHeaders").getChildren()) {
                if (header.getChild("name") == null || header.getChild("value") == null) continue;
                headers.put(
                        header.getChild("name").getValue(),
                        header.getChild("value").getValue());
            }
        }
        return headers;
    }

    private static ProxySelector proxiesOf(Settings settings) {
        DefaultProxySelector selector = new DefaultProxySelector();
        for (org.apache.maven.settings.Proxy proxy : settings.getProxies()) {
            if (!proxy.isActive()) continue;
            Authentication login = login(proxy.getUsername(), proxy.getPassword());
            selector.add(
                    new Proxy(proxy.getProtocol(), proxy.getHost(), proxy.getPort(), login), proxy.getNonProxyHosts());
        }
        return selector;
    }

    /** `HTTPS_PROXY` and its kin, which Maven ignores and the rest of bbmc follows. */
    private static Proxy fromEnvironment(RemoteRepository repository) {
        String protocol = repository.getProtocol().toLowerCase(Locale.ROOT);
        String address = variable(protocol + "_proxy", "all_proxy");
        if (!protocol.startsWith("http") || address.isEmpty()) return null;
        URI uri = URI.create(address.contains("://") ? address : "http://" + address);
        String[] user = uri.getUserInfo() == null ? new String[2] : (uri.getUserInfo() + ":").split(":", 2);
        Authentication login = login(user[0], user[1] == null ? null : user[1].replaceFirst(":$", ""));
        String exceptions = Arrays.stream(variable("no_proxy").split("[,\\s]+"))
                .map(host -> host.replaceFirst("^\\*?\\.", "").replaceFirst(":\\d+$", ""))
                .flatMap(host -> Stream.of(host, "*." + host))
                .collect(Collectors.joining("|"));
        return new DefaultProxySelector()
                .add(new Proxy(protocol, uri.getHost(), uri.getPort() < 0 ? 80 : uri.getPort(), login), exceptions)
                .getProxy(repository);
    }

    private static String variable(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Stream.of(name, name.toUpperCase(Locale.ROOT)))
                .map(System::getenv)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static Authentication login(String name, String password) {
        return new AuthenticationBuilder()
                .addUsername(name)
                .addPassword(password)
                .build();
    }
}
