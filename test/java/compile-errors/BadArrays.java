class BadArrays {
    void run() {
        int[] a = {1, "2"};
        int b = {1};
        int c = a[1L];
        int[] d = new int[1.0];
        long[] e = a;
    }
}
