class ProtectedAccess {
    void run() {
        Object thing = new Object();
        thing.clone();
    }
}
