class LossyConversion {
    void run() {
        int a = 1.5;
        float b = 1.5;
        byte c = 128;
        long d = 1;
        int e = d;
        char f = -1;
        short g = 1;
        g = g + 1;
        g += 1;
    }
}
