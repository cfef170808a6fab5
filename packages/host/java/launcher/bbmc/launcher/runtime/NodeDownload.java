package bbmc.launcher.runtime;

import bbmc.launcher.Problem;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Gets Node's own archive, and keeps of it the licence and the program, which has to have the jar's checksum. */
final class NodeDownload {
    static final String BY_HAND =
            "Install Node 20.19 or newer, or use a jar that was made with \"bbmc drop-in --with-node\".";

    private static final String SITE = "https://nodejs.org/dist";
    private static final String FIX = "Start the server again, or set node-mirror in bbmc.properties. "
            + BY_HAND.replace("Install", "Or install");
    private static final int ATTEMPTS = 3;
    private static final int MOST_REDIRECTS = 10;
    private static final int MOST_MINUTES = 30;

    private final NodeRelease release;
    private final URI address;
    private final Consumer<String> say;
    private final long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(MOST_MINUTES);

    NodeDownload(NodeRelease release, String mirror, Consumer<String> say) throws Problem {
        this.release = release;
        this.say = say;
        try {
            address = new URI((mirror.isEmpty() ? SITE : mirror).replaceFirst("/*$", "/") + release.path());
            if (!isWeb(address)) throw new URISyntaxException(mirror, "not on the web");
        } catch (URISyntaxException unusable) {
            throw new Problem("node-mirror in bbmc.properties is not an address", "Give one such as " + SITE + ".");
        }
    }

    /** An IOException is the disk's. */
    void into(Path folder) throws Problem, IOException {
        long free = Files.getFileStore(folder).getUsableSpace();
        // Some network disks say 0 whatever they have.
        if (free > 0 && free < release.bytes()) {
            throw new IOException(
                    "Node needs " + megabytes(release.bytes()) + " MB, and " + megabytes(free) + " are free");
        }
        say.accept("Downloading Node " + release.version() + ", once, from " + shown());
        for (int attempt = 1; ; attempt++) {
            try {
                unpack(connect(), folder);
                break;
            } catch (Archive.Unreadable broken) {
                if (attempt == ATTEMPTS || System.nanoTime() > deadline) throw failed(broken.getMessage());
                say.accept("The download failed (" + broken.getMessage() + "). Trying again");
            }
        }
        Path program = folder.resolve(Platform.NODE);
        if (!Files.isRegularFile(program)) throw failed("it has no " + Platform.NODE);
        if (!sha256(program).equals(release.sha256())) throw failed("its checksum is wrong, so it was deleted");
        say.accept("Node " + release.version() + " is here, and its checksum is right");
    }

    private HttpURLConnection connect() throws Problem, Archive.Unreadable {
        URI place = address;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            Route route = Route.to(place);
            int status;
            try {
                HttpURLConnection connection = route.open();
                status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) return connection;
                String next = connection.getHeaderField("Location");
                connection.disconnect();
                if (status / 100 == 3 && next != null && isWeb(place = place.resolve(next))) continue;
            } catch (IOException | IllegalArgumentException failure) {
                String reason = failure instanceof UnknownHostException ? "there is no host " : "";
                throw failed(reason + failure.getMessage() + route.describe());
            }
            String answer = "the answer was HTTP " + status + route.describe();
            if (status >= 500) throw new Archive.Unreadable(answer);
            throw failed(answer);
        }
        throw failed("it is redirected without end");
    }

    private void unpack(HttpURLConnection connection, Path folder) throws IOException {
        List<String> wanted = List.of(Platform.NODE, "LICENSE");
        UnaryOperator<String> placeOf = entry -> wanted.stream()
                .filter(name -> entry.equals(release.name() + "/" + name))
                .findFirst()
                .orElse(null);
        try {
            InputStream body = new Progress(connection.getInputStream(), connection.getContentLengthLong());
            if (Platform.IS_WINDOWS) Archive.unpackZip(body, folder, placeOf);
            else Archive.unpackTar(body, folder, placeOf);
        } finally {
            connection.disconnect();
        }
    }

    /** Says how far it is at each fifth, and every ten seconds. */
    private final class Progress extends FilterInputStream {
        private final long size;
        private long done;
        private long saidAt = System.nanoTime();

        Progress(InputStream body, long size) {
            super(body);
            this.size = size;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            long now = System.nanoTime();
            if (now > deadline) throw new IOException("it took more than " + MOST_MINUTES + " minutes");
            if (count <= 0) return count;
            boolean isFifth = size > 0 && (done + count) * 5 / size > done * 5 / size;
            done += count;
            if (isFifth || now - saidAt > TimeUnit.SECONDS.toNanos(10)) {
                saidAt = now;
                say.accept("Node: " + megabytes(done) + (size > 0 ? " of " + megabytes(size) : "") + " MB");
            }
            return count;
        }
    }

    private Problem failed(String reason) {
        return new Problem("Node could not be downloaded from " + shown() + ": " + reason, FIX);
    }

    /** Without a password. */
    private String shown() {
        return address.toString().replaceFirst("//[^/]*@", "//");
    }

    private static boolean isWeb(URI address) {
        return address.getHost() != null && List.of("http", "https").contains(String.valueOf(address.getScheme()));
    }

    private static long megabytes(long bytes) {
        return Math.round(bytes / 1e6);
    }

    private static String sha256(Path file) throws IOException {
        try (DigestInputStream bytes =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            bytes.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(bytes.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
