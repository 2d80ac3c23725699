class UnassignedInInnerClass {
    void run() {
        int a;
        Runnable task = new Runnable() {
            public void run() {
                System.out.println(a);
            }
        };
    }
}
