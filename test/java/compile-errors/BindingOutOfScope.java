class BindingOutOfScope {
    void run() {
        Object o = 1;
        if (o instanceof String s || s.isEmpty()) {}
        if (!(o instanceof Integer i)) {
            i.intValue();
        }
    }
}
