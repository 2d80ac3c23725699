class PatternAlwaysMatches {
    void run() {
        String text = "";
        if (text instanceof String same) {}
    }
}
