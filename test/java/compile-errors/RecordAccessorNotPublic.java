class RecordAccessorNotPublic {
    record Point(int x) {
        int x() { return x; }
    }
}
