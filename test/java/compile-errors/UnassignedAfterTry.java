class UnassignedAfterTry {
    void run() {
        int a;
        try {
            a = Integer.parseInt("1");
        } catch (RuntimeException e) {
        }
        System.out.println(a);
    }
}
