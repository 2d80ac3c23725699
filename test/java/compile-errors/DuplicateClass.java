class DuplicateClass {
}

class DuplicateClass {
}
