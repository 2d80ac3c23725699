class MissingOperand {
    void run() {
        int a = 1 +
        ;
    }
}
