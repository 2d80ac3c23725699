class ObjectComparedWithInt {
    void run() {
        Object a = 1;
        boolean b = a == 1;
    }
}
