class EnumRules {
    enum Level {
        LOW { int rank() { return 0; } },
        HIGH;
        static int created;
        Level() { created++; }
        abstract int rank();
    }
}
