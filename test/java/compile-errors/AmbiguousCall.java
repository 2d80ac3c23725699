class AmbiguousCall {
    void take(String a) {}
    void take(Integer a) {}
    void run() {
        take(null);
    }
}
