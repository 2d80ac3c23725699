class MissingSemicolonAfterField {
    int first = 1

    int second;
    void run() {
        return
    }
}
