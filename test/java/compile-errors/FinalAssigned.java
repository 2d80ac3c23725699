class FinalAssigned {
    static final int LIMIT = 1;
    final int size = 0;
    void run(int[] all) {
        LIMIT = 2;
        size++;
        all.length = 0;
        final int b = 1;
        b = 2;
    }
}
