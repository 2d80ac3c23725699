class PrimitiveDereferenced {
    void run() {
        int a = 1;
        a.toString();
        int b = a[0];
        int c = a.length;
    }
}
