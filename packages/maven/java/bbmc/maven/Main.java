package bbmc.maven;

import bbmc.runtime.frame.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicyProvider;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferEvent;

/** Reads a request, and prints lines of JSON: one for each download, and then the answer. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        Request request = Request.read(System.in);
        Evidence evidence = new Evidence();
        Map<String, Object> answer = new LinkedHashMap<>();
        try {
            resolve(request, evidence, answer);
        } catch (SettingsBuildingException | RepositoryException | IllegalArgumentException failure) {
            answer.put("problem", Problems.of(failure));
        }
        answer.put("evidence", evidence.files);
        answer.put("changing", evidence.changing);
        answer.put("undescribed", evidence.undescribed);
        System.out.println(Json.text(Map.of("answer", answer)));
        // The resolver's threads would keep the JVM for some seconds more.
        System.exit(0);
    }

    private static void resolve(Request request, Evidence evidence, Map<String, Object> answer)
            throws SettingsBuildingException, RepositoryException {
        Properties properties = new Properties();
        properties.putAll(System.getProperties());
        System.getenv().forEach((name, value) -> properties.put("env." + name, value));
        request.one("home").ifPresent(home -> properties.put("user.home", home));
        for (String property : request.all("property")) {
            String[] parts = property.split("=", 2);
            properties.put(parts[0], parts.length > 1 ? parts[1] : "true");
        }
        Settings settings = MavenSettings.read(request, properties);

        RepositorySystem system = new RepositorySystemSupplier() {
            @Override
            protected ChecksumPolicyProvider getChecksumPolicyProvider() {
                return new StrictChecksums();
            }
        }.get();
        DefaultRepositorySystemSession session = Sessions.open(system, request, settings, properties);
        session.setRepositoryListener(evidence);
        session.setTransferListener(new AbstractTransferListener() {
            @Override
            public void transferStarted(TransferEvent event) {
                System.out.println(
                        Json.text(Map.of("downloading", event.getResource().getResourceName())));
            }
        });
        List<RemoteRepository> repositories = system.newResolutionRepositories(
                session, Repositories.of(MavenSettings.repositories(settings, properties), request));
        answer.put("offline", session.isOffline());
        answer.put("localRepository", session.getLocalRepository().getBasedir().getPath());
        answer.put(
                "repositories",
                repositories.stream().map(RemoteRepository::getUrl).toList());

        Resolver resolver = new Resolver(system, session, repositories);
        answer.put(
                "found",
                request.has("alone")
                        ? resolver.alone(request.all("artifact"))
                        : resolver.libraries(request.all("artifact"), request.all("exclude"), request.has("sources")));
    }
}
