class AssignToExpression {
    void run() {
        int a = 1, b = 2;
        if (a == 1 && b = 2) {}
    }
}
