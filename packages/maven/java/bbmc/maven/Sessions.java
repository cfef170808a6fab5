package bbmc.maven;

import java.io.File;
import java.util.Properties;
import org.apache.maven.repository.internal.MavenRepositorySystemUtils;
import org.apache.maven.settings.Settings;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.repository.LocalRepository;

/** Sets the resolver up as `mvn` would. */
final class Sessions {
    private static final int SILENCE_MS = 30_000;

    private Sessions() {}

    static DefaultRepositorySystemSession open(
            RepositorySystem system, Request request, Settings settings, Properties properties) {
        DefaultRepositorySystemSession session = MavenRepositorySystemUtils.newSession();
        session.setSystemProperties(properties);
        session.setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, SILENCE_MS);
        // It fetches the POMs of one level side by side.
        session.setConfigProperty("aether.dependencyCollector.impl", "bf");
        properties.forEach((name, value) -> session.setConfigProperty(name.toString(), value));
        session.setCache(new DefaultRepositoryCache());
        session.setOffline(request.has("offline") || settings.isOffline());
        session.setMirrorSelector(Repositories.mirrors(settings, request));
        Access.configure(session, settings);

        String chosen = properties.getProperty("maven.repo.local", settings.getLocalRepository());
        File folder = chosen == null || chosen.isBlank()
                ? new File(properties.getProperty("user.home"), ".m2/repository")
                : new File(chosen);
        // The default kind takes a file only if it came from a repository that is in use now, or else asks one.
        String kind = session.isOffline() ? "simple" : "default";
        session.setLocalRepositoryManager(
                system.newLocalRepositoryManager(session, new LocalRepository(folder.getAbsoluteFile(), kind)));
        return session;
    }
}
