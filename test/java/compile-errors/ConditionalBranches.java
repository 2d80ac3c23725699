class ConditionalBranches {
    void run() {
        boolean flag = true;
        String a = flag
                ? "yes"
                : 0;
        int b = flag ? 1 : 2.0;
    }
}
