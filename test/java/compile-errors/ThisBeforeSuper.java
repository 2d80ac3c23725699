class ThisBeforeSuper {
    int size;
    ThisBeforeSuper(int a) {}
    ThisBeforeSuper() {
        this(size);
    }
}
