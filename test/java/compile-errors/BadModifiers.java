private class BadModifiers {
    final abstract class Both {}
    public private int a;
    transient void run() {}
}
