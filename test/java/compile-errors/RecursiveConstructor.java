class RecursiveConstructor {
    RecursiveConstructor() {
        this();
    }
}
