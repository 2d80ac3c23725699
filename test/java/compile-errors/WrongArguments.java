class WrongArguments {
    void take(int a, String b) {}
    void run() {
        take(1);
        take(1,
        2);
        take();
        Math.max("a", 1);
    }
}
