class UnhandledException {
    void risky() throws Exception {}
    void run() {
        risky();
        try {
            risky();
        } catch (RuntimeException e) {
        }
        Runnable task = () -> risky();
        throw new java.io.IOException();
    }
}
