class UnknownMethodInChain {
    void run() {
        new StringBuilder()
                .append(1)
                .apend(2)
                .toString();
    }
}
