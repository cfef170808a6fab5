import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

public class Digest {
    static {
        System.loadLibrary("digest");
    }

    static native byte[] sha256(byte[] data);

    public static void main(String[] args) {
        System.out.println(HexFormat.of().formatHex(sha256(args[0].getBytes(StandardCharsets.UTF_8))));
    }
}
