class UnicodeEscapeInComment {
    void run() {
        // saved in C:\users\me
        int a;
    }
}
