class MissingParenthesis {
    void run() {
        System.out.println("a" + (1 + 2);
    }
}
