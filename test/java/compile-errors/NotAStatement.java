class NotAStatement {
    void run() {
        int a = 1;
        a + 1;
        a == 2;
        "text".length;
    }
}
