import java.net.MalformedURLException;

public class Links {
    static {
        System.loadLibrary("links");
    }

    static native String pathOf(String address) throws MalformedURLException;

    public static void main(String[] args) {
        for (String address : args) {
            try {
                System.out.println(pathOf(address));
            } catch (MalformedURLException refused) {
                System.out.println("Java caught: " + refused.getMessage());
                System.exit(3);
            }
        }
    }
}
