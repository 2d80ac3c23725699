class UnknownSuperclass extends Missing {
}
