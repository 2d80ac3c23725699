class EmptyCharacterLiteral {
    void run() {
        char a = '';
    }
}
