class ConflictingDefaults {
    interface A { default void run() {} }
    interface B { default void run() {} }
    class Both implements A, B {}
}
