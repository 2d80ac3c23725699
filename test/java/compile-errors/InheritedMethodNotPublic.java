class InheritedMethodNotPublic {
    class Base { void run() {} }
    class Task extends Base implements Runnable {}
}
