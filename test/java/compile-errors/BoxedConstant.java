class BoxedConstant {
    Short narrowed = 'a';
    Integer letter = 'a';
    Integer small = (short) 1;
}
