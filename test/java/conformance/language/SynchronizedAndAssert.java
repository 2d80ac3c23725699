public class SynchronizedAndAssert {
    static int count;

    static synchronized boolean bump() {
        synchronized (SynchronizedAndAssert.class) {
            return ++count < 0;
        }
    }

    public static void main(String[] args) {
        assert bump() : "assertions are off";
        bump();
        System.out.println(count);
    }
}
