class WrongReturn {
    void nothing() {
        return 1;
    }
    int number() {
        return;
    }
    String text() {
        return 1;
    }
}
