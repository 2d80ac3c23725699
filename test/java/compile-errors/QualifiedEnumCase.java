class QualifiedEnumCase {
    enum Color { RED, BLUE }
    void run(Color color) {
        switch (color) {
            case Color.RED:
            case GREEN:
        }
    }
}
