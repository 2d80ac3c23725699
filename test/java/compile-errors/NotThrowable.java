class NotThrowable {
    void run() {
        try {
            throw "text";
        } catch (String e) {
        }
    }
}
