class TypeMismatch {
    void run() {
        int a = "1";
        String b = 1;
        boolean c = 0;
        Integer d = 1L;
        Long e = 1;
        int f = null;
    }
}
