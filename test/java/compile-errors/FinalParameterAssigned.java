class FinalParameterAssigned {
    void run(final int a) {
        a = 1;
    }
}
