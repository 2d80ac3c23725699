class Unreachable {
    void first() {
        return;
        int a = 1;
    }
    void second() {
        while (true) {}
        System.out.println();
    }
    void third() {
        for (;;) {
            continue;
            break;
        }
    }
    void fourth() {
        while (false) { int a; }
        if (false) { int b; }
    }
}
