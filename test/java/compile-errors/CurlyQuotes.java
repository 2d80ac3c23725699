class CurlyQuotes {
    void run() {
        String text = “hello”;
    }
}
