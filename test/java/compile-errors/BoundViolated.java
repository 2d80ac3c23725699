class BoundViolated {
    static class Box<T extends Number> {}
    Box<String> box;
}
