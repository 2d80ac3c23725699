class GotoAsName {
    void run() {
        int goto = 1;
    }
}
