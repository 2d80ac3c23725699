class NeverThrown {
    void run() {
        try {
            System.out.println();
        } catch (java.io.IOException e) {
        }
    }
}
