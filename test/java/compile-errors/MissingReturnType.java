class MissingReturnType {
    run() {
    }
}
