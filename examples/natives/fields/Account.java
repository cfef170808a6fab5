public class Account {
    static {
        System.loadLibrary("account");
    }

    private long balance = 100;

    native void deposit(long amount);

    private void changed(String reason) {
        System.out.println("The balance is " + balance + " after " + reason);
    }

    public static void main(String[] args) {
        new Account().deposit(9_007_199_254_740_993L);
    }
}
