class ExtraBrace {
    void first() {
    }
}

void second() {
}
}
