class OverridesFinal {
    static class Base {
        final void run() {}
    }
    static class Derived extends Base {
        void run() {}
    }
}
