class UnclosedString {
    void run() {
        String text = "open;
        String other = "closed";
    }
}
