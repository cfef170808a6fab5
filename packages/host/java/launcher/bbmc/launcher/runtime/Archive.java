package bbmc.launcher.runtime;

import bbmc.launcher.Problem;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Unpacks the plain files of an archive as it is read. The JDK has no reader for tar, and a library would have to go
 * into every standalone plugin. {@code placeOf} gives an entry's name in the folder, or null to leave it out.
 */
final class Archive {
    /** The archive is at fault, or the way that it came. Any other IOException is the disk's. */
    static final class Unreadable extends IOException {
        private static final long serialVersionUID = 1;

        Unreadable(String reason) {
            super(reason);
        }
    }

    private interface Read<T> {
        T get() throws IOException;
    }

    private static final int BLOCK = 512;
    /** Several times the size of Node with all its files. */
    private static final long MOST_BYTES = 1L << 30;

    private static final Pattern LONG_PATH = Pattern.compile("(?m)^\\d+ path=(.*)$");

    private final Path folder;
    private final UnaryOperator<String> placeOf;
    private final byte[] buffer = new byte[1 << 16];
    private long total;

    private Archive(Path folder, UnaryOperator<String> placeOf) {
        this.folder = folder;
        this.placeOf = placeOf;
    }

    static void unpackTar(InputStream gzipped, Path folder, UnaryOperator<String> placeOf) throws IOException {
        try (InputStream tar = read(() -> new GZIPInputStream(gzipped, 1 << 16))) {
            new Archive(folder, placeOf).entriesOf(tar);
        }
    }

    static void unpackZip(InputStream zipped, Path folder, UnaryOperator<String> placeOf) throws IOException {
        Archive archive = new Archive(folder, placeOf);
        try (ZipInputStream zip = new ZipInputStream(zipped)) {
            for (ZipEntry entry; (entry = read(zip::getNextEntry)) != null; ) {
                archive.copy(zip, Long.MAX_VALUE, entry.isDirectory() ? null : archive.fileFor(entry.getName()));
            }
        }
    }

    private void entriesOf(InputStream tar) throws IOException {
        String longName = null;
        for (byte[] header = take(tar, BLOCK); header[0] != 0; header = take(tar, BLOCK)) {
            String digits = text(header, 124, 12).strip();
            if (!digits.matches("[0-7]+")) throw new Unreadable("it is not a tar archive");
            long size = Long.parseLong(digits, 8);
            byte kind = header[156];
            if ((kind == 'x' || kind == 'L') && size < buffer.length) {
                String data = text(take(tar, (int) size), 0, (int) size);
                Matcher path = LONG_PATH.matcher(data);
                longName = kind == 'L' ? data : path.find() ? path.group(1) : null;
            } else {
                // GNU's older header has other things where this one has the start of the name.
                String prefix = text(header, 257, 6).equals("ustar") ? text(header, 345, 155) : "";
                String name =
                        longName != null ? longName : (prefix.isEmpty() ? "" : prefix + "/") + text(header, 0, 100);
                longName = null;
                Path file = kind == '0' || kind == 0 ? fileFor(name) : null;
                if (copy(tar, size, file) < size) throw new Unreadable("it ends too early");
                if (file != null && text(header, 100, 8).strip().matches(".*[1357]\\d\\d"))
                    file.toFile().setExecutable(true, false);
            }
            take(tar, (int) (-size & (BLOCK - 1)));
        }
        // The checksum of gzip comes last.
        copy(tar, Long.MAX_VALUE, null);
    }

    private Path fileFor(String entry) throws IOException {
        String name = placeOf.apply(entry);
        if (name == null) return null;
        Path file = folder.resolve(name).normalize();
        if (!file.startsWith(folder.normalize())) throw new Unreadable("its entry " + entry + " leads out of it");
        Files.createDirectories(file.getParent());
        return file;
    }

    private long copy(InputStream from, long most, Path file) throws IOException {
        try (OutputStream to = file == null ? OutputStream.nullOutputStream() : Files.newOutputStream(file)) {
            long done = 0;
            while (done < most) {
                int wanted = (int) Math.min(buffer.length, most - done);
                int count = read(() -> from.read(buffer, 0, wanted));
                if (count < 0) break;
                if ((total += count) > MOST_BYTES) throw new Unreadable("it holds more than 1 GiB");
                to.write(buffer, 0, count);
                done += count;
            }
            return done;
        }
    }

    private static byte[] take(InputStream from, int count) throws Unreadable {
        byte[] bytes = read(() -> from.readNBytes(count));
        if (bytes.length < count) throw new Unreadable("it ends too early");
        return bytes;
    }

    private static <T> T read(Read<T> step) throws Unreadable {
        try {
            return step.get();
        } catch (IOException failure) {
            throw new Unreadable(failure instanceof EOFException ? "it ends too early" : Problem.reason(failure));
        }
    }

    private static String text(byte[] bytes, int start, int most) {
        int length = 0;
        while (length < most && bytes[start + length] != 0) length++;
        return new String(bytes, start, length, StandardCharsets.UTF_8);
    }
}
