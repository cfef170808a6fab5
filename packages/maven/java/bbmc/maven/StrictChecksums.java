package bbmc.maven;

import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.internal.impl.DefaultChecksumPolicyProvider;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicy;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicyProvider;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.TransferResource;

/**
 * By default Maven keeps a download whose checksum is wrong, and every later run then trips over it. Here only a file
 * for which no checksum is published gets that benefit.
 */
final class StrictChecksums implements ChecksumPolicyProvider {
    private final ChecksumPolicyProvider maven = new DefaultChecksumPolicyProvider();

    @Override
    public ChecksumPolicy newChecksumPolicy(
            RepositorySystemSession session, RemoteRepository repository, TransferResource resource, String policy) {
        boolean lenient = !RepositoryPolicy.CHECKSUM_POLICY_FAIL.equals(policy)
                && !RepositoryPolicy.CHECKSUM_POLICY_IGNORE.equals(policy);
        return lenient ? new UnlessAbsent() : maven.newChecksumPolicy(session, repository, resource, policy);
    }

    @Override
    public String getEffectiveChecksumPolicy(RepositorySystemSession session, String one, String other) {
        return maven.getEffectiveChecksumPolicy(session, one, other);
    }

    private static final class UnlessAbsent implements ChecksumPolicy {
        @Override
        public boolean onChecksumMatch(String algorithm, ChecksumKind kind) {
            return true;
        }

        @Override
        public void onChecksumMismatch(String algorithm, ChecksumKind kind, ChecksumFailureException failure)
                throws ChecksumFailureException {
            throw failure;
        }

        @Override
        public void onChecksumError(String algorithm, ChecksumKind kind, ChecksumFailureException failure) {
            // The next algorithm is tried.
        }

        @Override
        public void onNoMoreChecksums() {
            // None is published.
        }

        @Override
        public void onTransferRetry() {
            // It has no state.
        }

        @Override
        public boolean onTransferChecksumFailure(ChecksumFailureException failure) {
            return false;
        }
    }
}
