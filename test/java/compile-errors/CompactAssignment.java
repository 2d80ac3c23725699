record CompactAssignment(int size) {
    CompactAssignment {
        this.size = size;
    }
}
