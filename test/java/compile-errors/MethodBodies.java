abstract class MethodBodies {
    void first();
    abstract void second() {}
}
