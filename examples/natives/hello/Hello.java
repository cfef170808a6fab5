public class Hello {
    static {
        System.loadLibrary("hello");
    }

    private native void sayHello();

    public static void main(String[] args) {
        new Hello().sayHello();
    }
}
