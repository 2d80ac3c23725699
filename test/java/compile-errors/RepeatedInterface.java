class RepeatedInterface implements Cloneable, Cloneable {
}
