package bbmc.launcher.runtime;

/** A release of Node for this machine, with the SHA-256 and the size of its program. */
record NodeRelease(String version, String sha256, long bytes) {
    /** The archive's name without its ending, which is also that of the one folder in it. */
    String name() {
        return "node-v" + version + "-" + Platform.ID.replace("win32", "win");
    }

    /** Its place under the root of Node's site, or of a mirror. */
    String path() {
        return "v" + version + "/" + name() + (Platform.IS_WINDOWS ? ".zip" : ".tar.gz");
    }
}
