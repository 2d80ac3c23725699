class CyclicInheritance extends Second {
}

class Second extends CyclicInheritance {
}
