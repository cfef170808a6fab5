public class Strings {
    static {
        System.loadLibrary("strings");
    }

    static native String greet(String name);

    static native String[] sort(String[] words, String language);

    public static void main(String[] args) {
        System.out.println(greet("Zo\u00eb \ud83c\udf0d"));
        System.out.println(String.join(" ", sort(args, "de")));
    }
}
