class SwitchNotExhaustive {
    enum Color { RED, BLUE }
    int run(Color color) {
        return switch (color) {
            case RED -> 1;
        };
    }
}
