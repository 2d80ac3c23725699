class InterfaceMethodNotPublic implements Runnable {
    void run() {}
}
