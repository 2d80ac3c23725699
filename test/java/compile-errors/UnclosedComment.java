class UnclosedComment {
    /* never closed
    void run() {}
}
