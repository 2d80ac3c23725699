class UnassignedInAssert {
    int read(boolean ready) {
        int count, size;
        assert count > 0;
        assert (size = 1) > 0;
        return size;
    }
}
