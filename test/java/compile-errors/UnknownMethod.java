class UnknownMethod {
    void run() {
        String text = "a";
        text.size();
        helper();
        int n = text.length;
        int[] a = {};
        n = a.length();
    }
}
