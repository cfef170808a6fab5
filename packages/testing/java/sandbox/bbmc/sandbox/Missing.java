package bbmc.sandbox;

/** What every method throws that the sandbox does not implement. */
public final class Missing {
    private Missing() {}

    public static RuntimeException member(String type, String name) {
        String what = name.equals("<init>") ? "this constructor of " + type : type + "." + name;
        return new UnsupportedOperationException("The sandbox does not implement " + what
                + ". mockbukkit has most of the API, and paper has all. To switch, use startServer({ server:"
                + " 'mockbukkit' }) in a test, or run: npx bbmc dev --server mockbukkit");
    }
}
