class AssignedInInnerClass {
    void run() {
        int total = 0;
        Runnable task = new Runnable() {
            public void run() {
                total = 1;
            }
        };
    }
}
