class BadEscape {
    void run() {
        String path = "C:\docs";
    }
}
