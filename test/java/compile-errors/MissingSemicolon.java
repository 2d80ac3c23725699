class MissingSemicolon {
    void run() {
        int count = 1
        int limit = 2;
        count++

        // The error is above, not here.
        System.out.println(count);
    }
}
