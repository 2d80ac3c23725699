class KeywordAsName {
    void run() {
        int class = 1;
    }
}
