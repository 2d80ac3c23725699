class MissingComma {
    void run() {
        Math.max(1
        2);
    }
}
