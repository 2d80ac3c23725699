class ImplicitSuper {
    static class Base {
        Base(int a) {}
    }
    static class First extends Base {
    }
    static class Second extends Base {
        Second()
        {
        }
    }
}
