class RecordRules {
    record Point(int x) {
        void move() {
            x = 1;
        }
    }
    int read(Point point) {
        return point.getX();
    }
}
