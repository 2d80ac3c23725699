class PatternInSwitch {
    void run() {
        Object o = 1;
        switch (o) {
            case Integer i -> { }
            default -> { }
        }
    }
}
