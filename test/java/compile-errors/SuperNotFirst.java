class SuperNotFirst {
    SuperNotFirst() {
        int a = 1;
        super();
    }
}
