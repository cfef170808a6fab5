package bbmc.maven;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.settings.Mirror;
import org.apache.maven.settings.Repository;
import org.apache.maven.settings.Settings;
import org.eclipse.aether.repository.MirrorSelector;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;

/** Where artifacts are looked for, and the mirrors that stand in for those places. */
final class Repositories {
    private Repositories() {}

    /** Those of the settings, then those of the request. The first of an id wins. */
    static List<RemoteRepository> of(List<Repository> configured, Request request) {
        Map<String, RemoteRepository> byId = new LinkedHashMap<>();
        for (Repository each : configured) {
            byId.putIfAbsent(
                    each.getId(),
                    new RemoteRepository.Builder(each.getId(), each.getLayout(), each.getUrl())
                            .setReleasePolicy(policyOf(each.getReleases()))
                            .setSnapshotPolicy(policyOf(each.getSnapshots()))
                            .build());
        }
        for (String line : request.all("repository")) {
            String[] parts = line.split(" ", 2);
            byId.putIfAbsent(
                    parts[0],
                    new RemoteRepository.Builder(parts[0], "default", parts[1])
                            .setSnapshotPolicy(new RepositoryPolicy(
                                    !parts[0].equals("central"),
                                    RepositoryPolicy.UPDATE_POLICY_DAILY,
                                    RepositoryPolicy.CHECKSUM_POLICY_WARN))
                            .build());
        }
        return List.copyOf(byId.values());
    }

    static MirrorSelector mirrors(Settings settings, Request request) {
        DefaultMirrorSelector override = new DefaultMirrorSelector();
        request.one("mirror")
                .ifPresent(url -> override.add("bbmc", url, "default", false, false, "central,papermc", null));
        DefaultMirrorSelector configured = new DefaultMirrorSelector();
        for (Mirror each : settings.getMirrors()) {
            configured.add(
                    each.getId(),
                    each.getUrl(),
                    each.getLayout(),
                    false,
                    each.isBlocked(),
                    each.getMirrorOf(),
                    each.getMirrorOfLayouts());
        }
        // An installation of Maven has this rule in its own settings, and there may be none.
        configured.add(
                "maven-default-http-blocker", "http://0.0.0.0/", "default", false, true, "external:http:*", null);
        Set<String> asked = request.all("repository").stream()
                .map(line -> line.split(" ", 2)[1])
                .collect(Collectors.toSet());
        return repository -> {
            RemoteRepository mirror = override.getMirror(repository);
            if (mirror == null) mirror = configured.getMirror(repository);
            // That rule is against the addresses in strangers' POMs, and not against one that the user gave.
            boolean exempt = mirror != null
                    && mirror.getId().equals("maven-default-http-blocker")
                    && asked.contains(repository.getUrl());
            return exempt ? null : mirror;
        };
    }

    private static RepositoryPolicy policyOf(org.apache.maven.settings.RepositoryPolicy policy) {
        if (policy == null) return new RepositoryPolicy();
        return new RepositoryPolicy(
                policy.isEnabled(),
                policy.getUpdatePolicy() == null ? RepositoryPolicy.UPDATE_POLICY_DAILY : policy.getUpdatePolicy(),
                policy.getChecksumPolicy() == null
                        ? RepositoryPolicy.CHECKSUM_POLICY_WARN
                        : policy.getChecksumPolicy());
    }
}
