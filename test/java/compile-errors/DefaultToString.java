interface DefaultToString {
    boolean equals(Object other);
    default String toString() { return ""; }
}
