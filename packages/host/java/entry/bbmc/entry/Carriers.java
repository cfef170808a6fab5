package bbmc.entry;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Finds the jars that carry a bbmc: bbmc.jar, under any name, and standalone plugins. */
final class Carriers {
    private Carriers() {}

    /** Those in this jar's folder, the newest bbmc first. */
    static List<File> beside(File own) {
        File folder = own.getAbsoluteFile().getParentFile();
        // Paper may load a copy.
        if (folder.getName().equals(".paper-remapped")) folder = folder.getParentFile();
        File[] files = folder.listFiles((parent, name) -> name.endsWith(".jar"));
        Map<File, String> versions = new TreeMap<>();
        for (File file : files == null ? new File[] {own} : files) {
            String version = versionIn(file);
            if (version != null) versions.put(file, version);
        }
        List<File> jars = new ArrayList<>(versions.keySet());
        jars.sort((a, b) -> compare(versions.get(b), versions.get(a)));
        return jars;
    }

    private static String versionIn(File file) {
        try (ZipFile jar = new ZipFile(file)) {
            ZipEntry entry = jar.getEntry("bbmc/runtime/about.properties");
            if (entry == null) return null;
            Properties about = new Properties();
            about.load(jar.getInputStream(entry));
            return about.getProperty("version");
        } catch (IOException | IllegalArgumentException damaged) {
            return null;
        }
    }

    /** In the order of semantic versions: 0.9.0, 0.10.0-rc.2, 0.10.0-rc.10, 0.10.0. */
    private static int compare(String a, String b) {
        String[] left = a.replaceFirst("\\+.*", "").split("-", 2);
        String[] right = b.replaceFirst("\\+.*", "").split("-", 2);
        int order = compareParts(left[0], right[0]);
        if (order == 0) order = right.length - left.length;
        return order != 0 || left.length == 1 ? order : compareParts(left[1], right[1]);
    }

    private static int compareParts(String a, String b) {
        String[] left = a.split("\\.");
        String[] right = b.split("\\.");
        for (int i = 0; i < Math.min(left.length, right.length); i++) {
            int order = (left[i] + right[i]).matches("\\d+") ? left[i].length() - right[i].length() : 0;
            if (order == 0) order = left[i].compareTo(right[i]);
            if (order != 0) return order;
        }
        return left.length - right.length;
    }
}
