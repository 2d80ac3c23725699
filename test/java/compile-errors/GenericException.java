class GenericException<T> extends Exception {
}
