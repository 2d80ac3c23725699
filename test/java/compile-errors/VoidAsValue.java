class VoidAsValue {
    void nothing() {}
    void run() {
        int a = nothing();
        System.out.println(nothing());
    }
}
