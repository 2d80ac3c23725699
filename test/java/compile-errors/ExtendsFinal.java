class ExtendsFinal extends String {
}
