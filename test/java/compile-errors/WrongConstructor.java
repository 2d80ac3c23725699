class WrongConstructor {
    WrongConstructor(int a) {}
    Object a = new WrongConstructor();
    Object b = new WrongConstructor("x");
}
