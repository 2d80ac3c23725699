class FinalAssignedTwice {
    final int size;
    FinalAssignedTwice() {
        size = 1;
        size = 2;
        final int a;
        for (int i = 0; i < 2; i++) {
            a = i;
        }
    }
}
