class UnhandledClose {
    class Door implements AutoCloseable {
        public void close() throws Exception {}
    }
    void run() {
        try (Door door = new Door()) {
        }
    }
}
