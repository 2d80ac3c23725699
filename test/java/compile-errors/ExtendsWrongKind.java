class ExtendsWrongKind extends Runnable {
}

class Second implements Object {
}
