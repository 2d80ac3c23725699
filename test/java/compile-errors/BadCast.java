class BadCast {
    void run() {
        int a = (int) "1";
        String b = (String) Integer.valueOf(1);
        boolean c = (boolean) 1;
        boolean d = "x" instanceof Integer;
        Long e = (Long) 1;
    }
}
