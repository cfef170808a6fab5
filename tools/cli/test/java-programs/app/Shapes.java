package app;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

public class Shapes {
    static {
        System.loadLibrary("shapes");
    }

    native long count(int function, long self, char unit);

    native String[][] count(double[][] rows, Integer boxed);

    static native byte[] read_all(Object source, List<String> names);

    static native Map<String, Long> totals();

    static native CompletableFuture<String> later(Shapes other);

    static class Inner {
        private native void größe();
    }

    public static void main(String[] args) {
        List<Runnable> calls = List.of(
                () -> new Shapes().count(1, 2, 'c'),
                () -> new Shapes().count(null, null),
                () -> read_all(null, null),
                Shapes::totals,
                () -> later(null),
                () -> new Inner().größe());
        for (Runnable call : calls) {
            try {
                call.run();
            } catch (UnsupportedOperationException stub) {
                System.out.println("stub");
            }
        }
    }
}
