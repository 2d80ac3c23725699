class AbstractNotImplemented {
    interface Shape {
        double area();
    }
    class Square implements Shape {
    }
    class Ordered implements Comparable<Ordered> {
        public int compareTo(Object other) { return 0; }
    }
    Runnable task = new Runnable() {
    };
}
