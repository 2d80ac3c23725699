class BadCases {
    void run(int key, int other) {
        switch (key) {
            case 1:
            case 1:
            case other:
            case "a":
            default:
            default:
        }
    }
}
