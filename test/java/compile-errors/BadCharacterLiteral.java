class BadCharacterLiteral {
    void run() {
        char a = 'ab';
    }
}
