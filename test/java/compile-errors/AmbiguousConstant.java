class AmbiguousConstant {
    interface Disk { int SIZE = 1; }
    interface Page { int SIZE = 2; }
    static class Both implements Disk, Page {
        int twice = 2 * SIZE;
    }
}
