class DuplicateLocal {
    void run(int a) {
        int a = 1;
        int b = 2;
        for (int b = 0; ; ) {}
    }
    void other(int c) {
        java.util.function.IntConsumer f = c -> {};
    }
}
