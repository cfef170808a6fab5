import java.util.Arrays;

public class Matrix {
    static {
        System.loadLibrary("matrix");
    }

    static native double[][] multiply(double[][] a, double[][] b);

    public static void main(String[] args) {
        double[][] a = {{1, 2, 3}, {4, 5, 6}};
        double[][] b = {{7, 8}, {9, 10}, {11, 12.5}};
        System.out.println(Arrays.deepToString(multiply(a, b)));
    }
}
