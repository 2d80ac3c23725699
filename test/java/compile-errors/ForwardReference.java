class ForwardReference {
    int first = second + 1;
    int second = second;
}
