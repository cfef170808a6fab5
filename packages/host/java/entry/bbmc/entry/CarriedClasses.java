package bbmc.entry;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads the launcher's classes from one jar, and from no other: a server looks for a class in every plugin, and might
 * find another version's. Their entries end in .classdata, because Glowstone reads each .class of a plugin before it
 * loads any, and fails to start on one that is for a newer Java than it knows.
 */
final class CarriedClasses extends ClassLoader implements Closeable {
    private final ZipFile jar;

    CarriedClasses(File file) throws IOException {
        super(ClassLoader.getSystemClassLoader().getParent());
        jar = new ZipFile(file);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".classdata");
        if (entry == null) throw new ClassNotFoundException(name);
        byte[] bytes = new byte[(int) entry.getSize()];
        try (DataInputStream in = new DataInputStream(jar.getInputStream(entry))) {
            in.readFully(bytes);
        } catch (IOException damaged) {
            throw new ClassNotFoundException(name, damaged);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public void close() throws IOException {
        jar.close();
    }
}
