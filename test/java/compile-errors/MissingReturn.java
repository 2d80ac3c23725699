class MissingReturn {
    int sign(int a) {
        if (a > 0) return 1;
        else if (a <= 0) return -1;
    }
    int find(int[] all) {
        for (int each : all) {
            return each;
        }
    }
    int fine() {
        while (true) {}
    }
    int broken() {
        while (true) { break; }
    }
}
