package app;

public class Caller {
    static {
        System.loadLibrary("hello");
    }

    static native String call(String argument);

    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!args[0].equals("quiet")) System.out.println(call("hook"));
        }));
        for (String argument : args) System.out.println(call(argument));
    }
}
