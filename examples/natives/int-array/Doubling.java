import java.util.Arrays;

public class Doubling {
    static {
        System.loadLibrary("doubling");
    }

    static native int[] doubled(int[] values);

    static native void doubleInPlace(int[] values);

    public static void main(String[] args) {
        int[] values = {1, -2, 3};
        System.out.println(Arrays.toString(doubled(values)) + " from " + Arrays.toString(values));
        doubleInPlace(values);
        System.out.println("in place: " + Arrays.toString(values));
    }
}
