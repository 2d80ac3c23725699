class TryAlone {
    void run() {
        try {
            int a = 1;
        }
        int b = 2;
    }
}
