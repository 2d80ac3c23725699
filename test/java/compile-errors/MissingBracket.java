class MissingBracket {
    void run() {
        int[] a = new int[3;
    }
}
