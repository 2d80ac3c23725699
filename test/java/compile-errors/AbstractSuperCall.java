class AbstractSuperCall {
    abstract class Base { abstract void run(); }
    class Derived extends Base {
        void run() {
            super.run();
        }
    }
}
