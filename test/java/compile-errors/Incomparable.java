class Incomparable {
    void run() {
        boolean a = "1" == 1;
        Integer b = 1;
        boolean c = b == "1";
        int d = 1;
        boolean e = d == null;
        boolean f = true == 1;
    }
}
