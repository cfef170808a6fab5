package bbmc.maven;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.artifact.SubArtifact;

/** Gets the files of artifacts. Each result is a `Found` of `src/answer.ts`. */
record Resolver(RepositorySystem system, RepositorySystemSession session, List<RemoteRepository> repositories) {
    /** A node of the graph, and the artifacts through which it is needed. */
    private record Needed(DependencyNode node, List<String> through, boolean asked) {}

    /** The libraries and all that they need at run time, in the order of Maven's class path. */
    List<Map<String, Object>> libraries(List<String> coordinates, List<String> excluded, boolean withSources)
            throws DependencyCollectionException {
        List<Exclusion> exclusions = excluded.stream()
                .map(name -> name.split(":"))
                .map(parts -> new Exclusion(parts[0], parts[1], "*", "*"))
                .toList();
        CollectRequest graph = new CollectRequest();
        graph.setRepositories(repositories);
        // Without a root of its own, the resolver would take the first library's test dependencies for the project's.
        graph.setRootArtifact(new DefaultArtifact("bbmc:project:0"));
        for (String each : coordinates) {
            graph.addDependency(new Dependency(new DefaultArtifact(each), JavaScopes.COMPILE, false, exclusions));
        }
        List<Needed> needed = new ArrayList<>();
        flatten(system.collectDependencies(session, graph).getRoot(), List.of(), true, needed);

        List<ArtifactResult> files = fetch(
                needed.stream().map(each -> new ArtifactRequest(each.node())).toList());
        List<Map<String, Object>> found = new ArrayList<>();
        for (int at = 0; at < needed.size(); at++) {
            Map<String, Object> library = describe(files.get(at));
            library.put("through", needed.get(at).through());
            library.put("asked", needed.get(at).asked());
            found.add(library);
        }
        if (withSources && files.stream().allMatch(ArtifactResult::isResolved)) {
            List<ArtifactResult> sources = fetch(needed.stream()
                    .map(each -> new ArtifactRequest(
                            new SubArtifact(each.node().getArtifact(), "sources", "jar"),
                            each.node().getRepositories(),
                            null))
                    .toList());
            for (int at = 0; at < found.size(); at++) found.get(at).put("sources", describe(sources.get(at)));
        }
        return found;
    }

    /** Artifacts without their dependencies. */
    List<Map<String, Object>> alone(List<String> coordinates) {
        List<ArtifactRequest> requests = coordinates.stream()
                .map(each -> new ArtifactRequest(new DefaultArtifact(each), repositories, null))
                .toList();
        return fetch(requests).stream().map(Resolver::describe).toList();
    }

    /** @param asked whether the children were asked for, by name or as what a POM that was asked for gathers */
    private static void flatten(DependencyNode parent, List<String> through, boolean asked, List<Needed> into) {
        for (DependencyNode node : parent.getChildren()) {
            if (JavaScopes.SYSTEM.equals(node.getDependency().getScope())) continue;
            into.add(new Needed(node, through, asked));
            List<String> longer = new ArrayList<>(through);
            longer.add(Problems.nameOf(node.getArtifact()));
            flatten(node, longer, asked && node.getArtifact().getExtension().equals("pom"), into);
        }
    }

    private List<ArtifactResult> fetch(List<ArtifactRequest> requests) {
        try {
            return system.resolveArtifacts(session, requests);
        } catch (ArtifactResolutionException some) {
            return some.getResults();
        }
    }

    private static Map<String, Object> describe(ArtifactResult result) {
        Artifact artifact = result.getRequest().getArtifact();
        Map<String, Object> found = new LinkedHashMap<>();
        found.put("coordinates", Problems.nameOf(artifact));
        if (result.isResolved())
            found.put("file", result.getArtifact().getFile().getPath());
        else found.put("problem", Problems.of(result));
        return found;
    }
}
