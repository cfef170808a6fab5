package bbmc.maven;

import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.collection.UnsolvableVersionConflictException;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.eclipse.aether.transfer.MetadataTransferException;
import org.eclipse.aether.transfer.RepositoryOfflineException;

/** Finds the facts in the resolver's nested exceptions. `src/errors.ts` puts them into words. */
final class Problems {
    private Problems() {}

    static String nameOf(Artifact artifact) {
        String kind = artifact.getClassifier().isEmpty()
                ? ""
                : artifact.getExtension() + ":" + artifact.getClassifier() + ":";
        return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + kind + artifact.getBaseVersion();
    }

    static Map<String, Object> of(Exception failure) {
        if (failure instanceof SettingsBuildingException) return problem("settings", null, failure.getMessage());
        if (find(failure, UnsolvableVersionConflictException.class) != null) {
            return problem("other", null, innermost(failure));
        }
        ArtifactResolutionException files = find(failure, ArtifactResolutionException.class);
        if (files != null) {
            for (ArtifactResult result : files.getResults()) if (!result.isResolved()) return of(result);
        }
        VersionRangeResolutionException range = find(failure, VersionRangeResolutionException.class);
        if (range != null && range.getResult() != null) {
            return of(
                    range.getResult().getRequest().getArtifact(),
                    range.getResult().getExceptions());
        }
        VersionResolutionException version = find(failure, VersionResolutionException.class);
        if (version != null && version.getResult() != null) {
            return of(
                    version.getResult().getRequest().getArtifact(),
                    version.getResult().getExceptions());
        }
        boolean explained = failure instanceof DependencyCollectionException;
        return problem("other", null, (explained ? failure.getMessage() + ": " : "") + innermost(failure));
    }

    static Map<String, Object> of(ArtifactResult result) {
        return of(result.getRequest().getArtifact(), result.getExceptions());
    }

    /** A repository that failed says more than those that merely lack the artifact. */
    private static Map<String, Object> of(Artifact artifact, List<Exception> attempts) {
        List<Exception> all = new ArrayList<>();
        for (Exception attempt : attempts) {
            if (attempt instanceof VersionResolutionException version) {
                all.addAll(version.getResult().getExceptions());
            } else all.add(attempt);
        }
        for (Exception attempt : all) {
            if (attempt instanceof ArtifactNotFoundException || attempt instanceof MetadataNotFoundException) continue;
            if (find(attempt, RepositoryOfflineException.class) != null) continue;
            RemoteRepository from = attempt instanceof ArtifactTransferException transfer
                    ? transfer.getRepository()
                    : attempt instanceof MetadataTransferException transfer ? transfer.getRepository() : null;
            Map<String, Object> problem = problem(kindOf(attempt), nameOf(artifact), innermost(attempt));
            problem.put("repository", from == null ? null : from.getUrl());
            return problem;
        }
        return problem("missing", nameOf(artifact), "");
    }

    private static String kindOf(Exception attempt) {
        if (find(attempt, ChecksumFailureException.class) != null) return "checksum";
        SocketException socket = find(attempt, SocketException.class);
        boolean unreachable = find(attempt, UnknownHostException.class) != null
                || find(attempt, InterruptedIOException.class) != null
                || socket instanceof ConnectException
                || socket instanceof NoRouteToHostException
                || socket != null && String.valueOf(socket.getMessage()).contains("unreachable");
        return unreachable ? "unreachable" : "other";
    }

    private static Map<String, Object> problem(String kind, String artifact, String detail) {
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("kind", kind);
        problem.put("artifact", artifact);
        problem.put("detail", detail);
        return problem;
    }

    private static String innermost(Throwable failure) {
        if (failure.getCause() != null) return innermost(failure.getCause());
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }

    private static <T> T find(Throwable failure, Class<T> type) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (type.isInstance(cause)) return type.cast(cause);
        }
        return null;
    }
}
