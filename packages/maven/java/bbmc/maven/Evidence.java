package bbmc.maven;

import java.io.File;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.RemoteRepository;

/** What an answer rests on. It holds for as long as each of these files is as it was, or is still absent. */
final class Evidence extends AbstractRepositoryListener {
    /** Each file's size and time, which are empty for one that is absent. */
    final Map<String, String> files = new ConcurrentHashMap<>();
    /** The artifacts whose POM is missing or invalid, so that their dependencies are unknown. */
    final Set<String> undescribed = new ConcurrentSkipListSet<>();
    /** Whether a repository was asked for versions, as for a snapshot or a range. */
    volatile boolean changing;

    @Override
    public void artifactResolved(RepositoryEvent event) {
        LocalRepositoryManager local = event.getSession().getLocalRepositoryManager();
        if (event.getFile() != null) note(event.getFile());
        else
            files.put(
                    in(local, local.getPathForLocalArtifact(event.getArtifact()))
                            .getPath(),
                    "");
    }

    @Override
    public void metadataResolved(RepositoryEvent event) {
        changing = true;
        LocalRepositoryManager local = event.getSession().getLocalRepositoryManager();
        note(in(local, local.getPathForLocalMetadata(event.getMetadata())));
        if (event.getRepository() instanceof RemoteRepository remote) {
            note(in(local, local.getPathForRemoteMetadata(event.getMetadata(), remote, "")));
        }
    }

    @Override
    public void artifactDescriptorMissing(RepositoryEvent event) {
        undescribed.add(Problems.nameOf(event.getArtifact()));
    }

    @Override
    public void artifactDescriptorInvalid(RepositoryEvent event) {
        artifactDescriptorMissing(event);
    }

    private void note(File file) {
        files.put(file.getPath(), file.exists() ? file.length() + " " + file.lastModified() : "");
    }

    private static File in(LocalRepositoryManager local, String path) {
        return new File(local.getRepository().getBasedir(), path);
    }
}
