class OutOfScope {
    void run() {
        for (int i = 0; i < 3; i++) {
            int inner = i;
        }
        System.out.println(i);
        System.out.println(inner);
    }
}
