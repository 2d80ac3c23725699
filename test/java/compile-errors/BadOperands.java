class BadOperands {
    void run() {
        boolean a = 1 && true;
        int b = "x" - 1;
        boolean c = !1;
        boolean d = "x" < "y";
        double e = 1.0 << 2;
        a++;
    }
}
