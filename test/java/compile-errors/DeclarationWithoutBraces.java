class DeclarationWithoutBraces {
    void run() {
        if (true)
        int a = 1;
    }
}
