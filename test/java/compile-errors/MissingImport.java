class MissingImport {
    ArrayList<String> names;
    void run() {
        Collections.emptyList();
    }
}
