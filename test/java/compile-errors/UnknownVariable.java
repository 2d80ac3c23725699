class UnknownVariable {
    void run() {
        int count = 0;
        cuont++;
        int other = missing + 1;
    }
}
