class ElseBlockWithoutIf {
    void run() {
        int a = 1;
        if (a > 0)
        a++;
        a++;
        else {
            a--;
        }
    }
}
