class ReferenceOnPrimitive {
    java.util.function.IntBinaryOperator sum = int::sum;
}
