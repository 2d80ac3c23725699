class NumberTooLarge {
    void run() {
        long big = 3000000000;
        int least = -2147483648;
        int over = 2147483648;
    }
}
