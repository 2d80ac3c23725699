class FinalNotAssigned {
    final int size;
    FinalNotAssigned(boolean flag) {
        if (flag) size = 1;
    }
    static class Other {
        final int never;
    }
}
