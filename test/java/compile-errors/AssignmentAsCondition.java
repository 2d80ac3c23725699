class AssignmentAsCondition {
    void run() {
        int a = 1;
        if (a = 2) {}
        while (a) {}
    }
}
