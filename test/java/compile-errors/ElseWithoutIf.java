class ElseWithoutIf {
    void run() {
        int a = 1;
        if (a > 0);
        { a++; }
        else a = 2;
    }
}
