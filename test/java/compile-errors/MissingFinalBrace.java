class MissingFinalBrace {
    void run() {
        int a = 1;
    }
