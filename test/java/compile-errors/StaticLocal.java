class StaticLocal {
    void run() {
        static int a = 1;
    }
}
