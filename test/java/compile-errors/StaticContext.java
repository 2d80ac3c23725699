class StaticContext {
    int size;
    void grow() {}
    class Inner {}
    static void run() {
        size++;
        grow();
        Object a = this;
        Object b = new Inner();
        StaticContext.grow();
    }
}
