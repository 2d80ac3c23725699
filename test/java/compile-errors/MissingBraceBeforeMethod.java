class MissingBraceBeforeMethod {
    void first() {
        if (true) {
        }

        public void second() {
        }
    }
